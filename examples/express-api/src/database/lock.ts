import { readFileSync, rmSync, writeFileSync } from "node:fs";

/** Claims a file for this process, and returns the way to give it back. */
export function lock(path: string): () => void {
  const release = (): void => rmSync(path, { force: true });
  try {
    writeFileSync(path, String(process.pid), { flag: "wx" });
    return release;
  } catch (error) {
    if (!hasCode(error, "EEXIST")) throw error;
  }
  const holder = Number(readFileSync(path, "utf8"));
  if (isAnotherProcess(holder)) throw new Error(`process ${holder} is using it (see ${path})`);
  release(); // Left by a crash.
  return lock(path);
}

function isAnotherProcess(pid: number): boolean {
  try {
    return pid > 0 && pid !== process.pid && process.kill(pid, 0); // Signal 0 only asks.
  } catch (error) {
    return hasCode(error, "EPERM");
  }
}

function hasCode(error: unknown, code: string): boolean {
  return error instanceof Error && "code" in error && error.code === code;
}
