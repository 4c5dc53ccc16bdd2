import { execFileSync, spawn, type ChildProcess } from "node:child_process";
import { randomInt, randomUUID } from "node:crypto";
import { once } from "node:events";
import { chownSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import pg from "pg";
import { globSync } from "tinyglobby";
import { afterAll, beforeAll, beforeEach } from "vitest";

const ABSENT = "needs a PostgreSQL server in /usr/lib/postgresql (apt-get install postgresql)";

export interface Postgres {
  /** Makes an empty database and returns its URL. */
  createDatabase(): Promise<string>;
  /** A fast stop says goodbye to each connection. An immediate one is a crash. */
  stop(mode: "fast" | "immediate"): Promise<void>;
  start(): Promise<void>;
}

/**
 * A throw-away cluster on loopback for the enclosing suite. Without PostgreSQL the suite's tests
 * are skipped, or fail under REQUIRE_POSTGRES=1.
 */
export function usePostgres(): Postgres {
  const initdb = globSync("*/bin/initdb", { cwd: "/usr/lib/postgresql", absolute: true }).at(-1);
  const password = randomUUID();
  let folder: string | undefined;
  let server: ChildProcess | undefined;
  let port = 0;

  const url = (database: string): string =>
    `postgres://postgres:${password}@127.0.0.1:${port}/${database}`;

  async function start(): Promise<void> {
    if (initdb === undefined) throw new Error(`This test ${ABSENT}`);
    if (server) return;
    const settings = ["listen_addresses=127.0.0.1", "unix_socket_directories=", "fsync=off"];
    const args = ["-D", "data", "-p", String(port), ...settings.flatMap((one) => ["-c", one])];
    const child = spawn(join(dirname(initdb), "postgres"), args, { cwd: folder, ...owner() });
    await untilReady(child);
    server = child;
  }

  async function stop(mode: "fast" | "immediate"): Promise<void> {
    const child = server;
    server = undefined;
    if (child?.kill(mode === "fast" ? "SIGINT" : "SIGQUIT")) await once(child, "close");
  }

  async function createDatabase(): Promise<string> {
    const name = `test_${randomUUID().replaceAll("-", "")}`;
    const client = new pg.Client(url("postgres"));
    await client.connect();
    await client.query(`CREATE DATABASE ${name}`);
    await client.end();
    return url(name);
  }

  beforeAll(async () => {
    if (initdb === undefined) {
      if (process.env.REQUIRE_POSTGRES === "1") throw new Error(`This suite ${ABSENT}`);
      return;
    }
    folder = mkdtempSync(join(tmpdir(), "skills-postgres-"));
    initialise(initdb, folder, password);
    for (let attempt = 1; !server; attempt++) {
      // Below the ports that the system hands out, so that nothing takes it during a restart.
      port = randomInt(20_000, 30_000);
      await start().catch((error: unknown) => {
        if (attempt === 5) throw error;
      });
    }
  });

  beforeEach(async ({ skip }) => {
    skip(initdb === undefined, ABSENT);
    await start(); // A failed test may have left it stopped.
  });

  afterAll(async () => {
    await stop("immediate");
    if (folder !== undefined) rmSync(folder, { recursive: true, force: true });
  });

  return { createDatabase, stop, start };
}

function initialise(initdb: string, folder: string, password: string): void {
  const passwordFile = join(folder, "password");
  writeFileSync(passwordFile, password);
  const user = owner();
  if (user) for (const path of [folder, passwordFile]) chownSync(path, user.uid, user.gid);
  const access = ["--username=postgres", "--auth=scram-sha-256", "--pwfile=password"];
  const args = ["--pgdata=data", "--encoding=UTF8", "--locale=C", "--no-sync", ...access];
  execFileSync(initdb, args, { cwd: folder, stdio: "pipe", ...user });
}

/** PostgreSQL does not run as root; Debian's package makes a user for it. */
function owner(): { uid: number; gid: number } | undefined {
  if (process.getuid?.() !== 0) return undefined;
  const id = (flag: string): number =>
    Number(execFileSync("id", [flag, "postgres"], { encoding: "utf8" }));
  return { uid: id("-u"), gid: id("-g") };
}

function untilReady(server: ChildProcess): Promise<void> {
  return new Promise((resolve, reject) => {
    let log = "";
    server.stderr?.on("data", (chunk: Buffer) => {
      log += chunk.toString();
      if (log.includes("ready to accept connections")) resolve();
    });
    server.on("error", reject);
    server.on("close", () => reject(new Error(`PostgreSQL did not start:\n${log}`)));
  });
}
