import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import pg from "pg";

const FOLDER = join(import.meta.dirname, "../../migrations");

/** Applies the files not yet applied, in order of name: all of them or none. */
export async function migrate(url: string, connectionTimeoutMillis: number): Promise<void> {
  const names = (await readdir(FOLDER)).filter((name) => name.endsWith(".sql")).toSorted();
  // A client of its own, as the pool's statement timeout would cut a long migration short.
  const client = new pg.Client({ connectionString: url, connectionTimeoutMillis });
  client.on("error", () => {}); // The failed query reports it.
  try {
    await client.connect(); // Inside, as a failed login can leave its socket open.
    await client.query("BEGIN");
    // Instances that start together take turns.
    await client.query("SELECT pg_advisory_xact_lock(hashtext('migrations'))");
    await client.query("CREATE TABLE IF NOT EXISTS migrations (name text PRIMARY KEY)");
    for (const name of names) {
      const record = "INSERT INTO migrations (name) VALUES ($1) ON CONFLICT DO NOTHING";
      const { rowCount } = await client.query(record, [name]);
      if (rowCount === 1) await client.query(await readFile(join(FOLDER, name), "utf8"));
    }
    await client.query("COMMIT");
  } finally {
    await client.end(); // Rolls back whatever was not committed.
  }
}
