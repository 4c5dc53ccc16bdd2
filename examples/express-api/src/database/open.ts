import type { Config } from "../config.ts";
import { migrate } from "./migrate.ts";
import { openPool, type Database, type PoolSettings } from "./pool.ts";

/** The server that the settings name, or else the embedded one, migrated and ready. */
export async function openDatabase(config: Config): Promise<Database> {
  const { DATABASE_URL: url, DB_POOL_SIZE: size, DB_TIMEOUT_MS: timeoutMs } = config;
  if (url !== undefined) return connect({ url, size, timeoutMs });

  const { startEmbedded } = await import("./embedded.ts");
  const server = await startEmbedded(config.DATA_DIR);
  try {
    // PGlite has one session for all connections, so a second one would gain nothing.
    const pool = await connect({ url: server.url, size: 1, timeoutMs });
    return {
      ...pool,
      async close() {
        await pool.close();
        await server.stop();
      },
    };
  } catch (error) {
    await server.stop();
    throw error;
  }
}

async function connect(settings: PoolSettings): Promise<Database> {
  await migrate(settings.url, settings.timeoutMs);
  return openPool(settings);
}
