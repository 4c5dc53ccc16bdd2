import { readFile } from "node:fs/promises";
import { PGlite } from "@electric-sql/pglite";
import { PGLiteSocketServer } from "@electric-sql/pglite-socket";

export interface TemporaryDatabase {
  url: string;
  stop: () => Promise<void>;
}

/** An in-memory PostgreSQL that holds the schema, on a free loopback port. */
export async function startTemporaryDatabase(): Promise<TemporaryDatabase> {
  const schema = await readFile(new URL("../schemas/database/schema.sql", import.meta.url), "utf8");
  const db = await PGlite.create();
  try {
    await db.exec(schema);
  } catch (cause) {
    await db.close();
    // PGlite's own error prints with a page of minified source.
    throw new Error(`schemas/database/schema.sql does not apply: ${String(cause)}`);
  }

  // kysely-codegen queries in parallel through a pool, and pg's pools hold up to ten.
  const server = new PGLiteSocketServer({ db, host: "127.0.0.1", port: 0, maxConnections: 10 });
  await server.start();
  return {
    url: `postgres://postgres@${server.getServerConn()}/postgres`,
    async stop() {
      await server.stop();
      await db.close();
    },
  };
}
