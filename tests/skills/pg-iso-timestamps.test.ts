import fc from "fast-check";
import pg from "pg";
import { afterEach, describe, expect, onTestFinished, test, vi } from "vitest";
import {
  dateToIso,
  isoTypes,
  timestampToIso,
  timestamptzToIso,
} from "../../skills/pg-iso-timestamps/examples/iso-parsers.ts";
import { usePgBouncer } from "../support/pgbouncer.ts";
import { connect, usePostgres } from "../support/postgres.ts";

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
    expect(() => parse("04.03.2024 05:06:07.5")).toThrow(
      /ALTER ROLE CURRENT_USER SET DateStyle = ISO.*SET LOCAL DateStyle = ISO/,
    );
  });
});

describe("through the driver", () => {
  const postgres = usePostgres();

  function openPool(config: pg.PoolConfig = {}, search = ""): pg.Pool {
    const connectionString = postgres.url("postgres") + search;
    // One connection that never idles out, so that SET lasts.
    const single = { max: 1, idleTimeoutMillis: 0 };
    const pool = new pg.Pool({ connectionString, types: isoTypes(), ...single, ...config });
    pool.on("error", () => {}); // The cluster may stop before the connection has closed.
    onTestFinished(() => pool.end());
    return pool;
  }

  async function select(
    pool: pg.Pool | pg.Client,
    sql: string,
    ...values: unknown[]
  ): Promise<unknown> {
    const { rows } = await pool.query<{ value: unknown }>(`SELECT ${sql} AS value`, values);
    return rows[0]?.value;
  }

  test.each(SESSION_ZONES)("values, arrays and NULLs in a session in %s", async (zone) => {
    const pool = openPool({ options: `-c TimeZone=${zone}` });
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
    const pool = openPool();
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
      fc.array(instant, { minLength: 50, maxLength: 50 }),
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
          expect([row.utc, row.zoned, row.date].join()).toBe(
            [row.iso, row.iso, row.iso_date].join(),
          );
          const asDate = new Date(Number(row.ms));
          if (precision === 3 && !Number.isNaN(asDate.getTime())) {
            expect(row.zoned).toBe(asDate.toISOString());
          }
        }
      },
    );
    await fc.assert(property, { seed: 8601, numRuns: 200 });
  });

  test("other pools keep pg's defaults, which depend on the process's zone", async () => {
    const [ours, plain] = [openPool(), openPool({ types: undefined })];
    useProcessZone("Europe/Paris");
    expect(await select(ours, "date '2024-03-10'")).toBe("2024-03-10");
    expect(await select(plain, "date '2024-03-10'")).toEqual(new Date("2024-03-09T23:00Z"));
    expect(await select(plain, "timestamp '2024-03-10 12:00'")).toEqual(
      new Date("2024-03-10T11:00Z"),
    );
  });

  // Proves: The parsers do not convert a timestamp inside JSON, a range or a `ROW(…)`, or in a query with `binary: true`. Select the value as a timestamp column of its own, without `binary`.
  test("other types are left alone: int8, JSON, ranges, composites and binary results", async () => {
    const pool = openPool();
    expect(await select(pool, "9007199254740993")).toBe("9007199254740993");
    expect(await select(pool, "to_jsonb(timestamp '2024-03-10')")).toBe("2024-03-10T00:00:00");
    expect(await select(pool, "tsrange('2024-03-10', NULL)")).toBe('["2024-03-10 00:00:00",)');
    expect(await select(pool, "ROW(timestamp '2024-03-10')")).toBe('("2024-03-10 00:00:00")');
    for (const sql of [
      "(to_jsonb(timestamp '2024-03-10') #>> '{}')::timestamp",
      "lower(tsrange('2024-03-10', NULL))",
      "(ROW(timestamp '2024-03-10')).f1",
    ]) {
      expect(await select(pool, sql)).toBe("2024-03-10T00:00:00.000Z");
    }
    const binary = { text: "SELECT $1::timestamptz AS at", values: ["2000-01-01Z"], binary: true };
    expect((await pool.query(binary)).rows).toEqual([{ at: new Date("2000-01-01") }]);
  });

  test("works without pg.TypeOverrides, which older releases do not export", async () => {
    const { TypeOverrides } = pg;
    Object.assign(pg, { TypeOverrides: undefined });
    onTestFinished(() => void Object.assign(pg, { TypeOverrides }));
    expect(await select(openPool(), "date '2024-03-10'")).toBe("2024-03-10");
  });

  // Proves: An array of a type made with `CREATE DOMAIN` stays as PostgreSQL's text. Cast it to the underlying type, as with `::timestamp[]`.
  test("a domain over a timestamp is parsed, but an array of that domain is not", async () => {
    const pool = openPool();
    await pool.query("CREATE DOMAIN moment AS timestamp");
    expect(await select(pool, "'2024-03-10'::moment")).toBe("2024-03-10T00:00:00.000Z");
    expect(await select(pool, "ARRAY['2024-03-10'::moment]")).toBe('{"2024-03-10 00:00:00"}');
    expect(await select(pool, "ARRAY['2024-03-10'::moment]::moment[]::timestamp[]")).toEqual([
      "2024-03-10T00:00:00.000Z",
    ]);
  });

  test("an identity parser gives a space and no zone", async () => {
    const types = new pg.TypeOverrides();
    types.setTypeParser(pg.types.builtins.TIMESTAMP, (text) => text);
    const pool = openPool({ types });
    expect(await select(pool, "timestamp '2024-03-10T12:00Z'")).toBe("2024-03-10 12:00:00");
  });

  // Proves: By default the parsers cut a time to milliseconds, while PostgreSQL keeps microseconds. To find a row again by its timestamp, as a cursor or an optimistic lock does, use `isoTypes({ precision: 6 })`.
  test("only precision 6 finds the value again", async () => {
    const stored = "timestamptz '2024-03-10 12:00:00.123456Z'";
    for (const precision of [3, 6] as const) {
      const pool = openPool({ types: isoTypes({ precision }) });
      const read = await select(pool, stored);
      expect(await select(pool, `${stored} = $1`, read)).toBe(precision === 6);
    }
  });

  // Proves: A `timestamp` column has no zone, and the parsers read it as UTC. The result is wrong if the column holds local time, as it does when a session whose zone is not UTC writes `now()` to it. Use `timestamptz`, or select `column AT TIME ZONE 'Europe/Paris'`.
  test("a timestamp filled in another zone is not UTC, until AT TIME ZONE says so", async () => {
    const pool = openPool({ options: "-c TimeZone=Europe/Paris" });
    const stored = "(timestamptz '2024-03-10 12:00Z')::timestamp";
    expect(await select(pool, stored)).toBe("2024-03-10T13:00:00.000Z");
    expect(await select(pool, `${stored} AT TIME ZONE 'Europe/Paris'`)).toBe(
      "2024-03-10T12:00:00.000Z",
    );
  });

  // Proves: pg sends a `Date` as local time with an offset, and PostgreSQL silently drops that offset for a `timestamp` column. Send `date.toISOString()` instead, so that the column holds UTC.
  test("a cast to timestamp drops the offset, that of a Date parameter too", async () => {
    const pool = openPool();
    useProcessZone("Europe/Paris");
    const noon = new Date("2024-03-10T12:00Z");
    const write = (value: unknown): Promise<unknown> => select(pool, "$1::timestamp", value);
    expect(await write("2024-03-10T17:30+05:30")).toBe("2024-03-10T17:30:00.000Z");
    expect(await write(noon)).toBe("2024-03-10T13:00:00.000Z");
    expect(await write(noon.toISOString())).toBe(noon.toISOString());
  });

  // Proves: A year after 9999 comes out as `+010000`, which sorts wrongly as text and which PostgreSQL refuses as input. Keep such years out with `CHECK (due < '10000-01-01')`.
  test("years outside 1 to 9999 do not sort, and PostgreSQL refuses them", async () => {
    const pool = openPool();
    const far = String(await select(pool, "timestamp '10000-01-01'"));
    expect(far).toBe("+010000-01-01T00:00:00.000Z");
    expect(far < "2024-01-01T00:00:00.000Z").toBe(true);
    for (const year of ["+010000", "-000043", "0000"]) {
      const written = select(pool, "$1::timestamptz", `${year}-01-01T00:00:00.000Z`);
      await expect(written).rejects.toBeInstanceOf(pg.DatabaseError);
    }

    await pool.query("CREATE TEMP TABLE parcels (due timestamp CHECK (due < '10000-01-01'))");
    await pool.query("INSERT INTO parcels VALUES ('9999-12-31')");
    await expect(pool.query("INSERT INTO parcels VALUES ('10000-01-01')")).rejects.toThrow(
      "violates check constraint",
    );
  });

  test.each(["German", "SQL", "Postgres"])("DateStyle %s fails one query", async (style) => {
    const pool = openPool({ options: `-c DateStyle=${style}` });
    for (const sql of ["now()", "localtimestamp", "current_date", "ARRAY[now()]"]) {
      await expect(select(pool, sql)).rejects.toThrow("DateStyle must be ISO");
    }
    await pool.query("SET DateStyle = ISO");
    expect(await select(pool, "date '2024-03-10'")).toBe("2024-03-10");
  });

  // Proves: The parsers throw unless PostgreSQL's `DateStyle` setting is ISO, its default. If they throw on `INSERT … RETURNING` outside a transaction, the row is already saved, so do not retry.
  test("a write whose row cannot be parsed has committed, outside a transaction", async () => {
    const client = await connect({ connectionString: postgres.url("postgres"), types: isoTypes() });
    expect(await select(client, "current_setting('DateStyle')")).toMatch(/^ISO/);
    await client.query("CREATE TEMP TABLE shifts (at timestamptz); SET DateStyle = German");
    const insert = "INSERT INTO shifts VALUES (now()) RETURNING at";
    await expect(client.query(insert)).rejects.toThrow("DateStyle must be ISO");
    await client.query("BEGIN");
    await expect(client.query(insert)).rejects.toThrow("DateStyle must be ISO");
    await client.query("ROLLBACK");
    expect(await select(client, "(SELECT count(*) FROM shifts)")).toBe("1");
  });

  describe("and PgBouncer", () => {
    const pgbouncer = usePgBouncer(postgres);

    // Proves: To set `DateStyle`, run `ALTER ROLE CURRENT_USER SET DateStyle = ISO` and reconnect. If you use the connection pooler PgBouncer, restart it too. Or start each transaction with `SET LOCAL DateStyle = ISO`.
    test("both fixes that the error names work", async () => {
      const url = await postgres.createDatabase();
      const open = (connectionString: string): Promise<pg.Client> =>
        connect({ connectionString, types: isoTypes() });
      const day = (client: pg.Client): Promise<unknown> => select(client, "date '2024-03-10'");
      const admin = await open(url);
      await admin.query(`ALTER DATABASE ${new URL(url).pathname.slice(1)} SET DateStyle = German`);

      for (const client of [await open(url), await open(pgbouncer.through(url))]) {
        await expect(day(client)).rejects.toThrow("DateStyle must be ISO");
        await client.query("BEGIN; SET LOCAL DateStyle = ISO");
        expect(await day(client)).toBe("2024-03-10");
        await client.query("COMMIT");
      }

      await admin.query("ALTER ROLE CURRENT_USER SET DateStyle = ISO");
      onTestFinished(async () => {
        await admin.query("ALTER ROLE CURRENT_USER RESET ALL");
      });
      expect(await day(await open(url))).toBe("2024-03-10");
      await expect(day(await open(pgbouncer.through(url)))).rejects.toThrow("must be ISO");
      await pgbouncer.stop();
      await pgbouncer.start();
      expect(await day(await open(pgbouncer.through(url)))).toBe("2024-03-10");
    });

    // Proves: Do not set `DateStyle` through the pool's `options`. PgBouncer 1.18 refuses `options`. Also, `?options=` in the URL overrides the pool's `options`, which in turn overrides the environment variable `PGOPTIONS`.
    test("the pool's options are refused, replaced, or in the way", async () => {
      const options = "-c DateStyle=ISO,YMD";
      const connectionString = pgbouncer.through(postgres.url("postgres"));
      await expect(select(openPool({ connectionString, options }), "1")).rejects.toThrow(
        "unsupported startup parameter",
      );

      const style = "current_setting('DateStyle')";
      expect(await select(openPool({ options }), style)).toBe("ISO, YMD");
      expect(await select(openPool({ options }, "?options=-c%20work_mem%3D8MB"), style)).toBe(
        "ISO, MDY",
      );

      vi.stubEnv("PGOPTIONS", "-c search_path=app");
      const path = "current_setting('search_path')";
      expect(await select(openPool(), path)).toBe("app");
      expect(await select(openPool({ options }), path)).not.toBe("app");
    });
  });
});
