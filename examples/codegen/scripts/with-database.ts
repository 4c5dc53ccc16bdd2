// Runs a command with DATABASE_URL pointing at a temporary database.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { startTemporaryDatabase } from "./temporary-database.ts";

const command = process.argv.slice(2).join(" ");
if (command === "") {
  console.error("Usage: with-database.ts COMMAND");
  process.exit(2);
}

const database = await startTemporaryDatabase();
// Not spawnSync: this process has to keep answering queries.
const child = spawn(command, {
  shell: true,
  stdio: "inherit",
  env: { ...process.env, DATABASE_URL: database.url },
});
await once(child, "close");
await database.stop();
process.exitCode = child.exitCode ?? 1;
