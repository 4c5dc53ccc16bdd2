import fc from "fast-check";
import pg from "pg";
import { afterEach, describe, expect, onTestFinished, test, vi } from "vitest";
import {
  dateToIso,
  isoTypes,
  timestampToIso,
  timestamptzToIso,
} from "../../skills/pg-iso-timestamps/examples/iso-parsers.ts";
import { usePostgres } from "../support/postgres.ts";

const PARSERS = { timestamp: timestampToIso, timestamptz: timestamptzToIso, date: dateToIso };
const PROCESS_ZONES = ["UTC", "Europe/Paris", "America/Los_Angeles", "Pacific/Kiritimati"];
// Half and quarter hours, a skipped day, offsets with seconds, and one of more than four days.
const SESSION_ZONES = [
  "UTC",
  "Asia/Kolkata",
  "America/St_Johns",
  "Pacific/Chatham",
  "Pacific/Apia",
  "Africa/Monrovia",
  "FAR-100",
];

const CASES = [
  ["timestamp", "2023-03-30 21:03:15.563", "2023-03-30T21:03:15.563Z"],
  ["timestamp", "2023-03-30 21:03:15.56", "2023-03-30T21:03:15.560Z"],
  ["timestamp", "2023-03-30 21:03:15", "2023-03-30T21:03:15.000Z"],
  ["timestamp", "2023-12-31 23:59:59.9996", "2023-12-31T23:59:59.999Z"],
  ["timestamp", "2024-03-10 02:30:00", "2024-03-10T02:30:00.000Z"],
  ["timestamp", "0044-03-15 12:00:00 BC", "-000043-03-15T12:00:00.000Z"],
  ["timestamp", "0001-02-29 00:00:00 BC", "0000-02-29T00:00:00.000Z"],
  ["timestamp", "10000-01-01 00:00:00", "+010000-01-01T00:00:00.000Z"],
  ["timestamp", "294276-12-31 23:59:59.999999", "+294276-12-31T23:59:59.999Z"],
  ["timestamptz", "2024-06-01 17:30:00.5+05:30", "2024-06-01T12:00:00.500Z"],
  ["timestamptz", "1850-01-01 05:53:28+05:53:28", "1850-01-01T00:00:00.000Z"],
  ["timestamptz", "0001-01-01 00:00:00+01", "0000-12-31T23:00:00.000Z"],
  ["timestamptz", "9999-12-31 23:00:00-02", "+010000-01-01T01:00:00.000Z"],
  ["timestamptz", "4714-11-24 00:00:00+00 BC", "-004713-11-24T00:00:00.000Z"],
  ["timestamptz", "294276-12-31 23:59:59.999999+00", "+294276-12-31T23:59:59.999Z"],
  ["date", "2024-03-10", "2024-03-10"],
  ["date", "4714-11-24 BC", "-004713-11-24"],
  ["date", "5874897-12-31", "+5874897-12-31"],
  ...(["timestamp", "timestamptz", "date"] as const).flatMap((type) =>
    ["infinity", "-infinity"].map((text) => [type, text, text] as const),
  ),
] as const;

afterEach(() => void vi.unstubAllEnvs());

function useProcessZone(zone: string): void {
  vi.stubEnv("TZ", zone);
  expect(new Date(2024, 0).getTimezoneOffset() === 0).toBe(zone === "UTC");
}

describe("from text", () => {
  test.each(CASES)("%s %s is %s in every process time zone", (type, text, expected) => {
    for (const zone of PROCESS_ZONES) {
      useProcessZone(zone);
      expect(PARSERS[type](text)).toBe(expected);
    }
  });

  test("precision 6 loses nothing, and no other is accepted", () => {
    const text = "2023-12-31 23:59:59.9996";
    expect(timestampToIso(text, { precision: 6 })).toBe("2023-12-31T23:59:59.999600Z");
    expect(timestamptzToIso(`${text}-01`, { precision: 6 })).toBe("2024-01-01T00:59:59.999600Z");
    // @ts-expect-error a JavaScript caller could pass it
    expect(() => timestampToIso(text, { precision: 2 })).toThrow("3 or 6");
  });

  test.each(Object.entries(PARSERS))("%s in another DateStyle names the fix", (_type, parse) => {
    expect(() => parse("04.03.2024 05:06:07.5")).toThrow("SET DateStyle = ISO");
  });
});

describe("through the driver", () => {
  const postgres = usePostgres();

  async function openPool(config: pg.PoolConfig = {}, search = ""): Promise<pg.Pool> {
    const connectionString = (await postgres.createDatabase()) + search;
    // One connection that never idles out, so that SET lasts.
    const single = { max: 1, idleTimeoutMillis: 0 };
    const pool = new pg.Pool({ connectionString, types: isoTypes(), ...single, ...config });
    pool.on("error", () => {}); // The cluster may stop before the connection has closed.
    onTestFinished(() => pool.end());
    return pool;
  }

  async function select(pool: pg.Pool, sql: string, ...values: unknown[]): Promise<unknown> {
    const { rows } = await pool.query<{ value: unknown }>(`SELECT ${sql} AS value`, values);
    return rows[0]?.value;
  }

  test.each(SESSION_ZONES)("values, arrays and NULLs in a session in %s", async (zone) => {
    const pool = await openPool({ options: `-c TimeZone=${zone}` });
    expect(await select(pool, "current_setting('TimeZone')")).toBe(zone);
    for (const processZone of PROCESS_ZONES) {
      useProcessZone(processZone);
      for (const [type, text, iso] of CASES) {
        const { rows } = await pool.query(
          `SELECT v, NULL::${type} AS absent, ARRAY[[v, NULL], [NULL, v]] AS grid,
             '{}'::${type}[] AS empty, NULL::${type}[] AS no_array,
             array_fill(v, ARRAY[1], ARRAY[0]) AS from_zero
           FROM (SELECT $1::${type} AS v) AS input`,
          [text],
        );
        const grid = [
          [iso, null],
          [null, iso],
        ];
        expect(rows).toEqual([
          { v: iso, absent: null, grid, empty: [], no_array: null, from_zero: [iso] },
        ]);
      }
    }
  });

  test("any instant agrees with PostgreSQL's own fields, and with toISOString()", async () => {
    const pool = await openPool();
    // Days since 2000-01-01: the whole range, the years of today's zones, and around 1 and 10000.
    const day = fc.oneof(
      fc.integer({ min: -2_451_545, max: 106_751_982 }),
      fc.integer({ min: -60_000, max: 20_000 }),
      fc.integer({ min: -730_500, max: -730_100 }),
      fc.integer({ min: 2_921_935, max: 2_921_945 }),
    );
    const instant = fc.record({
      day,
      second: fc.nat(86_399),
      micro: fc.tuple(fc.nat(999_999), fc.nat(6)).map(([n, zeros]) => n - (n % 10 ** zeros)),
    });

    const property = fc.asyncProperty(
      fc.constantFrom(...SESSION_ZONES),
      fc.constantFrom(...PROCESS_ZONES),
      fc.constantFrom(3 as const, 6 as const),
      fc.array(instant, { minLength: 20, maxLength: 20 }),
      async (sessionZone, processZone, precision, instants) => {
        useProcessZone(processZone);
        await pool.query("SELECT set_config('TimeZone', $1, false)", [sessionZone]);
        const { rows } = await pool.query<Record<string, unknown> & { ms: string }>({
          types: isoTypes({ precision }),
          values: [JSON.stringify(instants), precision === 3 ? "MS" : "US"],
          text: `
            SELECT utc, utc AT TIME ZONE 'UTC' AS zoned, utc::date AS date, iso_date,
              iso_date || to_char(utc, '"T"HH24:MI:SS.' || $2 || '"Z"') AS iso,
              (day + 10957::bigint) * 86400000 + second * 1000 + micro / 1000 AS ms
            FROM json_to_recordset($1) AS input (day int, second int, micro int),
              LATERAL (SELECT date '2000-01-01' + day
                + make_interval(secs => second) + micro * interval '1 microsecond') AS a (utc),
              LATERAL (SELECT extract(year FROM utc)) AS b (era_year),
              LATERAL (SELECT era_year + (era_year < 0)::int) AS c (year),
              LATERAL (SELECT to_char(year, CASE WHEN year BETWEEN 0 AND 9999
                THEN 'FM0000' ELSE 'FMS000000' END) || to_char(utc, '-MM-DD')) AS d (iso_date)`,
        });
        expect(rows).toHaveLength(instants.length);
        for (const row of rows) {
          expect(row).toMatchObject({ utc: row.iso, zoned: row.iso, date: row.iso_date });
          const asDate = new Date(Number(row.ms));
          if (precision === 3 && !Number.isNaN(asDate.getTime())) {
            expect(row.zoned).toBe(asDate.toISOString());
          }
        }
      },
    );
    await fc.assert(property, { seed: 8601, numRuns: 500 });
  });

  test("other pools keep pg's defaults, which depend on the process's zone", async () => {
    const [ours, plain] = [await openPool(), await openPool({ types: undefined })];
    useProcessZone("Europe/Paris");
    expect(await select(ours, "date '2024-03-10'")).toBe("2024-03-10");
    expect(await select(plain, "date '2024-03-10'")).toEqual(new Date("2024-03-09T23:00Z"));
    expect(await select(plain, "timestamp '2024-03-10 12:00'")).toEqual(
      new Date("2024-03-10T11:00Z"),
    );
  });

  test("other types are left alone: int8, JSON, ranges, composites and binary results", async () => {
    const pool = await openPool();
    expect(await select(pool, "9007199254740993")).toBe("9007199254740993");
    expect(await select(pool, "to_jsonb(timestamp '2024-03-10')")).toBe("2024-03-10T00:00:00");
    expect(await select(pool, "tsrange('2024-03-10', NULL)")).toBe('["2024-03-10 00:00:00",)');
    expect(await select(pool, "ROW(timestamp '2024-03-10')")).toBe('("2024-03-10 00:00:00")');
    const binary = { text: "SELECT $1::timestamptz AS at", values: ["2000-01-01Z"], binary: true };
    expect((await pool.query(binary)).rows).toEqual([{ at: new Date("2000-01-01") }]);
  });

  test("works without pg.TypeOverrides, which older releases do not export", async () => {
    const { TypeOverrides } = pg;
    Object.assign(pg, { TypeOverrides: undefined });
    onTestFinished(() => void Object.assign(pg, { TypeOverrides }));
    expect(await select(await openPool(), "date '2024-03-10'")).toBe("2024-03-10");
  });

  test("an identity parser gives a space and no zone", async () => {
    const types = new pg.TypeOverrides();
    types.setTypeParser(pg.types.builtins.TIMESTAMP, (text) => text);
    const pool = await openPool({ types });
    expect(await select(pool, "timestamp '2024-03-10T12:00Z'")).toBe("2024-03-10 12:00:00");
  });

  test("only precision 6 finds the value again", async () => {
    const stored = "timestamptz '2024-03-10 12:00:00.123456Z'";
    for (const precision of [3, 6] as const) {
      const pool = await openPool({ types: isoTypes({ precision }) });
      const read = await select(pool, stored);
      expect(await select(pool, `${stored} = $1`, read)).toBe(precision === 6);
    }
  });

  test("a timestamp filled in another zone is not UTC, until AT TIME ZONE says so", async () => {
    const pool = await openPool({ options: "-c TimeZone=Europe/Paris" });
    const stored = "(timestamptz '2024-03-10 12:00Z')::timestamp";
    expect(await select(pool, stored)).toBe("2024-03-10T13:00:00.000Z");
    expect(await select(pool, `${stored} AT TIME ZONE 'Europe/Paris'`)).toBe(
      "2024-03-10T12:00:00.000Z",
    );
  });

  test("a cast to timestamp drops the offset, that of a Date parameter too", async () => {
    const pool = await openPool();
    useProcessZone("Europe/Paris");
    const noon = new Date("2024-03-10T12:00Z");
    const write = (value: unknown): Promise<unknown> => select(pool, "$1::timestamp", value);
    expect(await write("2024-03-10T17:30+05:30")).toBe("2024-03-10T17:30:00.000Z");
    expect(await write(noon)).toBe("2024-03-10T13:00:00.000Z");
    expect(await write(noon.toISOString())).toBe(noon.toISOString());
  });

  test.each(["+010000", "-000043", "0000"])("PostgreSQL refuses the year %s", async (year) => {
    const written = select(await openPool(), "$1::timestamptz", `${year}-01-01T00:00:00.000Z`);
    await expect(written).rejects.toBeInstanceOf(pg.DatabaseError);
  });

  test.each(["German", "SQL", "Postgres"])("DateStyle %s fails one query", async (style) => {
    const pool = await openPool({ options: `-c DateStyle=${style}` });
    for (const sql of ["now()", "localtimestamp", "current_date", "ARRAY[now()]"]) {
      await expect(select(pool, sql)).rejects.toThrow("DateStyle must be ISO");
    }
    await pool.query("SET DateStyle = ISO");
    expect(await select(pool, "date '2024-03-10'")).toBe("2024-03-10");
  });

  test("?options= in the connection string replaces the pool's options", async () => {
    const config = { options: "-c TimeZone=Pacific/Apia" };
    const zone = "current_setting('TimeZone')";
    expect(await select(await openPool(config), zone)).toBe("Pacific/Apia");
    const pool = await openPool(config, "?options=-c%20work_mem%3D8MB");
    expect(await select(pool, zone)).not.toBe("Pacific/Apia");
  });
});
