import pg from "pg";
import { expect, onTestFinished, test, vi } from "vitest";
import { usePostgres } from "../../../tests/support/postgres.ts";
import { resourceClient } from "../src/client.ts";
import { migrate } from "../src/database/migrate.ts";
import { expectError, ISO, json, request, RESOURCES } from "./http.ts";
import { launch, PATIENTLY } from "./process.ts";

const postgres = usePostgres();

async function connect(url: string): Promise<pg.Client> {
  const session = new pg.Client(url).on("error", () => {}); // Some tests stop the server under it.
  await session.connect();
  onTestFinished(() => session.end());
  return session;
}

/** The API on a database of its own that holds one resource, and a session beside it. */
async function setUp(settings: Record<string, string> = {}) {
  const DATABASE_URL = await postgres.createDatabase();
  const patient = { DB_TIMEOUT_MS: "120000", SHUTDOWN_TIMEOUT_MS: "120000" };
  const api = launch({ DATABASE_URL, ...patient, ...settings });
  const url = await api.url();
  const session = await connect(DATABASE_URL);
  await session.query("INSERT INTO resources (name) VALUES ('Van')");
  return { api, url, session, van: `${url}${RESOURCES}/1` };
}

async function untilBlocked(session: pg.Client, statements = 1): Promise<void> {
  await vi.waitUntil(async () => {
    const { rowCount } = await session.query("SELECT FROM pg_locks WHERE NOT granted");
    return rowCount === statements;
  }, PATIENTLY);
}

test.each([
  ["COMMIT", { status: 404, body: { code: "NOT_FOUND" } }],
  ["ROLLBACK", { status: 200, body: { id: "1", name: "Lorry" } }],
])("an update that waits for a delete follows its %s", async (ending, expected) => {
  const { session, van } = await setUp();
  await session.query("BEGIN; DELETE FROM resources");
  const update = request(van, json("PATCH", { name: "Lorry" }));
  await untilBlocked(session);
  await session.query(ending);
  expect(await update).toMatchObject(expected);
});

test("of requests racing for a name one wins, and racing updates keep each other's fields", async () => {
  const { url, session, van } = await setUp();
  await session.query("BEGIN; LOCK resources IN EXCLUSIVE MODE");
  const creates = [1, 2, 3].map(() => request(url + RESOURCES, json("POST", { name: "Bike" })));
  const updates = [{ description: "Blue" }, { isActive: false }].map((changes) =>
    request(van, json("PATCH", changes)),
  );
  await untilBlocked(session, 5);
  await session.query("COMMIT");

  const statuses = (await Promise.all(creates)).map(({ status }) => status);
  expect(statuses.toSorted((a, b) => a - b)).toEqual([201, 409, 409]);
  await Promise.all(updates);
  expect((await request(van)).body).toMatchObject({ description: "Blue", isActive: false });
});

test.each(["fast", "immediate"] as const)(
  "a stop (%s), with one client busy and one idle, is 503 until the database is back",
  async (mode) => {
    const { api, url, session, van } = await setUp();
    // Not a lock: the stop could release that first, and let the update through.
    await session.query(`
      CREATE FUNCTION stall() RETURNS trigger LANGUAGE plpgsql
        AS 'BEGIN PERFORM pg_sleep(600); RETURN NEW; END';
      CREATE TRIGGER stall BEFORE UPDATE ON resources EXECUTE FUNCTION stall()`);
    const update = request(van, json("PATCH", { name: "Lorry" }));
    await vi.waitUntil(async () => {
      const asleep = await session.query(
        "SELECT FROM pg_stat_activity WHERE wait_event = 'PgSleep'",
      );
      return asleep.rowCount === 1;
    }, PATIENTLY);
    expect((await request(`${url}/health`)).status).toBe(200);

    await postgres.stop(mode);
    expectError(await update, 503, "UNAVAILABLE");
    expectError(await request(`${url}/health`), 503, "UNAVAILABLE");
    expectError(await request(van), 503, "UNAVAILABLE");
    await api.printed("UNAVAILABLE");

    await postgres.start();
    expect((await request(`${url}/health`)).status).toBe(200);
    expect(await request(van)).toMatchObject({ status: 200, body: { name: "Van" } });
  },
);

test("a statement past its time limit is 503, and so is a server gone silent", async () => {
  const { url, session, van } = await setUp({ DB_TIMEOUT_MS: "3000", DB_POOL_SIZE: "1" });
  const untilHealthy = (): Promise<boolean> =>
    vi.waitUntil(async () => (await request(`${url}/health`)).status === 200, PATIENTLY);

  await session.query("BEGIN; LOCK resources");
  expectError(await request(van), 503, "UNAVAILABLE");
  await session.query("ROLLBACK");
  await untilHealthy();

  const { rows } = await session.query<{ pid: number }>(
    "SELECT pid FROM pg_stat_activity WHERE datname = current_database() AND query = 'SELECT 1'",
  );
  for (const { pid } of rows) {
    process.kill(pid, "SIGSTOP");
    onTestFinished(() => void process.kill(pid, "SIGCONT"));
  }
  expectError(await request(`${url}/health`), 503, "UNAVAILABLE");
  await untilHealthy();
});

test("SIGTERM waits for a running statement", async () => {
  const { api, session, van } = await setUp();
  await session.query("BEGIN; LOCK resources");
  const update = request(van, json("PATCH", { name: "Lorry" }));
  await untilBlocked(session);

  api.signal("SIGTERM");
  await api.printed("Stopping");
  await session.query("COMMIT");
  expect(await update).toMatchObject({ status: 200, body: { name: "Lorry" } });
  expect((await api.ended).status).toBe(0);
});

test("CORS_ORIGINS reaches the running API", async () => {
  const origin = "http://localhost:5173";
  const { van } = await setUp({ CORS_ORIGINS: origin });
  const { headers } = await request(van, { headers: { origin } });
  expect(headers.get("access-control-allow-origin")).toBe(origin);
});

test("DB_POOL_SIZE caps the connections, and further requests wait their turn", async () => {
  const { session, van } = await setUp({ DB_POOL_SIZE: "2" });
  await session.query("BEGIN; LOCK resources");
  const reads = Array.from({ length: 6 }, () => request(van));
  await untilBlocked(session, 2);
  await session.query("COMMIT");
  expect(await Promise.all(reads)).toMatchObject(reads.map(() => ({ status: 200 })));
  const { rowCount } = await session.query(
    "SELECT FROM pg_stat_activity WHERE datname = current_database() AND query LIKE 'SELECT id%'",
  );
  expect(rowCount).toBe(2);
});

test("a migration is applied once, even by instances that start together", async () => {
  const url = await postgres.createDatabase();
  await Promise.all([1, 2, 3].map(() => migrate(url, 120_000)));
  await migrate(url, 120_000);
  const { rows } = await (await connect(url)).query("SELECT name FROM migrations");
  expect(rows).toEqual([{ name: "001-create-resources.sql" }]);
});

test("a migration that fails is not recorded", async () => {
  const url = await postgres.createDatabase();
  const session = await connect(url);
  await session.query("CREATE TABLE resources ()");
  await expect(migrate(url, 120_000)).rejects.toThrow("already exists");
  await session.query("DROP TABLE resources");
  await migrate(url, 120_000);
  expect((await session.query("SELECT name FROM resources")).rows).toEqual([]);
});

test("the database's own time zone and DateStyle do not reach the answers", async () => {
  const DATABASE_URL = await postgres.createDatabase();
  const alter = `ALTER DATABASE ${new URL(DATABASE_URL).pathname.slice(1)} SET`;
  const session = await connect(DATABASE_URL);
  await session.query(`${alter} timezone = 'Asia/Kolkata'; ${alter} datestyle = German`);

  const client = resourceClient(await launch({ DATABASE_URL, TZ: "America/Denver" }).url());
  const { id, createdAt } = await client.create({ name: "Van" });
  expect(createdAt).toEqual(ISO);
  await session.query("UPDATE resources SET created_at = '2024-06-01 12:00:00.5Z'");
  expect((await client.get(id)).createdAt).toBe("2024-06-01T12:00:00.500Z");
});

test("a server that is down at the start is a one-line error", async () => {
  const DATABASE_URL = await postgres.createDatabase();
  await postgres.stop("fast");
  const { status, output } = await launch({ DATABASE_URL }).ended;
  expect(status).toBe(1);
  expect(output).toMatch(/^Cannot start with this DATABASE_URL: .*ECONNREFUSED.*\n$/);
});

test("a URL with no password leaves no connection open to keep the process alive", async () => {
  const url = new URL(await postgres.createDatabase());
  url.password = "";
  const connecting = vi.spyOn(pg.Client.prototype, "connect");
  onTestFinished(() => connecting.mockRestore());
  await expect(migrate(url.href, 120_000)).rejects.toThrow("password");
  expect(connecting.mock.contexts).toMatchObject([{ connection: { stream: { destroyed: true } } }]);
});
