import dotenv from "dotenv";
import { createApp } from "./app.ts";
import { readConfig } from "./config.ts";
import { openDatabase } from "./database/open.ts";
import { checkPort, listen } from "./server.ts";

async function serve(): Promise<void> {
  dotenv.config({ quiet: true });
  const config = readConfig(process.env);
  await checkPort(config).catch(blame("HOST and PORT")); // First, as the database is slow to open.

  const source = config.DATABASE_URL === undefined ? "DATA_DIR" : "DATABASE_URL";
  const database = await openDatabase(config).catch(blame(source));
  try {
    const app = createApp(database, config.CORS_ORIGINS);
    const server = await listen(app, config).catch(blame("HOST and PORT"));
    // `on`, not `once`: under npm a Ctrl-C arrives twice, and the second would end the process.
    const stopped = new Promise((stop) => process.on("SIGTERM", stop).on("SIGINT", stop));
    console.log(`Listening on ${server.url}`);
    console.log(`Try: curl ${server.url}/api/v1/resources -d name=First`);

    await stopped;
    const closed = server.close();
    console.log("Stopping");
    await closed;
  } finally {
    await database.close(); // Last, because the requests under way still need it.
  }
}

function blame(setting: string): (cause: unknown) => never {
  return (cause) => {
    throw new Error(`Cannot start with this ${setting}: ${describe(cause)}`, { cause });
  };
}

function describe(error: unknown): string {
  // A host with several addresses fails with one error for each, and an empty message.
  if (error instanceof AggregateError) return error.errors.map(describe).join("; ");
  return error instanceof Error ? error.message : JSON.stringify(error);
}

try {
  await serve();
} catch (error) {
  console.error(describe(error));
  process.exitCode = 1;
}
