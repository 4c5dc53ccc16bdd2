import { readFileSync } from "node:fs";
import { join } from "node:path";
import { PGlite } from "@electric-sql/pglite";
import { PGLiteSocketServer } from "@electric-sql/pglite-socket";
import express, { type ErrorRequestHandler } from "express";
import Joi from "joi";
import { fromMarkdown } from "mdast-util-from-markdown";
import pg from "pg";
import { globSync } from "tinyglobby";
import { describe, expect, onTestFinished, test } from "vitest";
import { z } from "zod";
import { launch } from "../../examples/express-api/tests/process.ts";
import { unpackDataDir } from "../../examples/express-api/tests/released/data-dir.ts";
import { post } from "../../skills/express-backend/examples/post.ts";
import { usePgBouncer } from "../support/pgbouncer.ts";
import { connect, usePostgres } from "../support/postgres.ts";
import { linkPackages, scratch, writeFiles } from "../support/scratch.ts";
import { node, npm, repository, run, tsc7 } from "../support/tools.ts";

const skill = join(repository, "skills/express-backend");
const project = join(repository, "examples/express-api");
const references = globSync("references/*.md", { cwd: skill });
const read = (...path: string[]): string => readFileSync(join(...path), "utf8");

describe("the references", () => {
  /** Each fence, by the path in the heading above it. */
  const files: Record<string, string> = {};
  for (const reference of references) {
    let path: string | undefined;
    for (const block of fromMarkdown(read(skill, reference)).children) {
      if (block.type === "heading") {
        path = block.children.find((child) => child.type === "inlineCode")?.value;
      }
      if (block.type === "code" && path !== undefined) files[path] = `${block.value}\n`;
    }
  }

  const setUp = read(skill, "references/project.md");
  const packages = [...setUp.matchAll(/^npm install (?:--save-\w+ )?(.+)/gm)]
    .flatMap(([, list = ""]) => list.split(" "))
    .map((entry) => entry.split(/(?<=.)@/));

  test("hold every file of the project, and are all linked from the skill", () => {
    const ignore = ["README.md", "package.json", "tests", "node_modules"];
    const expected = globSync(["**", ".env.example"], { cwd: project, ignore });
    expect(Object.keys(files).toSorted()).toEqual(expected.toSorted());
    for (const reference of references) expect(read(skill, "SKILL.md")).toContain(`(${reference})`);
  });

  test("install the versions that the project is tested with", () => {
    for (const [name = "", wanted] of packages) {
      const manifest: unknown = JSON.parse(read(repository, "node_modules", name, "package.json"));
      const { version } = z.object({ version: z.string() }).parse(manifest);
      if (wanted !== undefined) expect(version, name).toMatch(new RegExp(`^${wanted}(\\.|$)`));
    }
  });

  test("alone give a project that compiles and serves", async () => {
    const folder = scratch({ ...files, "package.json": {} });
    linkPackages(
      folder,
      packages.map(([name = ""]) => name),
    );
    const configure = /^npm pkg set .+/m.exec(setUp)?.[0] ?? "false";
    expect(run(["sh"], ["-c", configure], folder).status).toBe(0);
    expect(run(tsc7, [], folder)).toMatchObject({ status: 0, output: "" });

    unpackDataDir(join(folder, ".data"));
    const url = await launch({}, folder, [...npm, "start"]).url();
    const body = new URLSearchParams({ name: "Rebuilt" });
    const response = await fetch(`${url}/api/v1/resources`, { method: "POST", body });
    expect(await response.json()).toMatchObject({ id: "5", name: "Rebuilt" });
  });
});

describe("Express 5", () => {
  async function errorFrom(handler: express.RequestHandler): Promise<unknown> {
    let seen: unknown;
    const record: ErrorRequestHandler = (error: unknown, _req, res, _next) => {
      seen = error;
      res.end();
    };
    await post(express().use(express.Router().post("/", handler), record), "{}");
    return seen;
  }

  test("passes on the rejection of an async handler in a router", async () => {
    const failure = new Error("out of stock");
    expect(await errorFrom(() => Promise.reject(failure))).toBe(failure);
  });

  test("leaves an unparsed body undefined", async () => {
    const error = await errorFrom((req, res) => {
      // oxlint-disable-next-line typescript/no-unsafe-assignment -- the fault under test
      const { name } = req.body;
      res.json(name);
    });
    expect(String(error)).toContain("Cannot destructure property 'name' of 'req.body'");
  });

  test("does not infer the parameters of an inline error handler", () => {
    const source = `import express from "express";
      express().use((error, req, res, next) => {});`;
    const compilerOptions = { strict: true, noEmit: true, module: "nodenext", skipLibCheck: true };
    const folder = scratch({ "app.mts": source, "tsconfig.json": { compilerOptions } });
    linkPackages(folder, ["express", "@types/express"]);
    expect(run(tsc7, [], folder).output.match(/TS\d+/g)).toEqual(Array(4).fill("TS7006"));
  });
});

describe("pg on a real server", () => {
  const postgres = usePostgres();

  // Proves: Joi's `max()` counts 😀 as two characters. To count it as one, as PostgreSQL does, test `Array.from(text).length` in a `custom()` rule.
  // Proves: PostgreSQL cannot store `\0` or half an emoji, which `slice()` can leave. Refuse text that matches `/[\0\p{Cs}]/u`.
  test("counts an emoji once, fails on NUL, and changes a lone surrogate", async () => {
    const client = await connect(postgres.url("postgres"));
    const echo = (text: string): Promise<unknown> =>
      client.query("SELECT $1::text AS t, char_length($1) AS length", [text]);
    expect(Joi.string().length(2).validate("😀").error).toBeUndefined();
    expect(Joi.string().max(1).validate("😀").error).toBeDefined();
    expect(await echo("😀")).toMatchObject({ rows: [{ length: 1 }] });
    await expect(echo("\0")).rejects.toMatchObject({ code: "22021" });
    expect(await echo("\ud800")).toMatchObject({ rows: [{ t: "\ufffd" }] });

    const measure = (text: string): number => Array.from(text).length;
    expect(await echo("a😀")).toMatchObject({ rows: [{ length: measure("a😀") }] });
    const one = Joi.string().custom((text: string, helpers) =>
      measure(text) > 1 ? helpers.error("string.max", { limit: 1 }) : text,
    );
    expect(["😀", "ab"].map((text) => !one.validate(text).error)).toEqual([true, false]);
    const unstorable = ["a\0", "😀".slice(0, 1), "\ude00a"];
    // oxlint-disable-next-line no-control-regex -- NUL is what it looks for
    expect([...unstorable, "a😀"].filter((text) => /[\0\p{Cs}]/u.test(text))).toEqual(unstorable);
  });

  // Proves: `SET note = COALESCE(new_value, note)` keeps the old note when the new value is null, so a request cannot clear it. List in `SET` only the fields that the request supplied, and refuse an empty body.
  test("COALESCE takes null for absent", async () => {
    const client = await connect(postgres.url("postgres"));
    await client.query("CREATE TEMP TABLE rooms AS SELECT 'Draughty' AS note");
    const clear = async (value: string): Promise<unknown> =>
      (await client.query(`UPDATE rooms SET note = ${value} RETURNING note`, [null])).rows;
    expect(await clear("COALESCE($1, note)")).toEqual([{ note: "Draughty" }]);
    expect(await clear("$1")).toEqual([{ note: null }]);
    await expect(client.query("UPDATE rooms SET RETURNING note")).rejects.toThrow("syntax error");
  });

  describe("behind PgBouncer", () => {
    const pgbouncer = usePgBouncer(postgres);

    // Proves: The connection pooler PgBouncer 1.18 refuses a pool that sets `options` or `statement_timeout` ("unsupported startup parameter"). Instead, run even a single statement in a transaction that starts with `SET LOCAL statement_timeout = 5000`.
    test("cannot send settings at start-up, but can in a transaction", async () => {
      const connectionString = pgbouncer.through(postgres.url("postgres"));
      for (const setting of [{ options: "-c DateStyle=ISO" }, { statement_timeout: 5000 }]) {
        const pool = new pg.Pool({ connectionString, ...setting });
        await expect(pool.query("SELECT 1")).rejects.toThrow("unsupported startup parameter");
      }
      const client = await connect(connectionString);
      await client.query("BEGIN; SET LOCAL statement_timeout = 50");
      await expect(client.query("SELECT pg_sleep(600)")).rejects.toThrow("statement timeout");
    });
  });

  // Proves: A lost database connection ends the process with "Unhandled 'error' event". Listen for `error` on the pool, and on each client too: `pool.on("connect", (client) => client.on("error", log))`.
  test.each([
    ["an idle client, with no listener", "client.release();"],
    ["a checked-out client, with a listener on the pool only", 'pool.on("error", () => {});'],
  ])("the loss of %s ends the process", (_name, arrangement) => {
    const source = `import pg from "pg";
      const pool = new pg.Pool({ connectionString: process.argv[2], idleTimeoutMillis: 0 });
      const [client, other] = [await pool.connect(), await pool.connect()];
      ${arrangement}
      await other.query("SELECT pg_terminate_backend($1)", [client.processID]);`;
    const folder = scratch({ "main.mjs": source });
    linkPackages(folder, ["pg"]);
    const { status, output } = run(node, ["main.mjs", postgres.url("postgres")], folder);
    expect(status).toBe(1);
    expect(output).toContain("Unhandled 'error' event");

    const listening = `const log = () => process.exit(0);
      pool.on("error", log).on("connect", (client) => client.on("error", log));
      const [client`;
    writeFiles(folder, { "main.mjs": source.replace("const [client", listening) });
    expect(run(node, ["main.mjs", postgres.url("postgres")], folder).status).toBe(0);
  });
});

test("PGlite has one session, ignores options and timeouts, and needs spare connections", async () => {
  const db = await PGlite.create(join(unpackDataDir(scratch()), "pglite"));
  onTestFinished(() => db.close());

  async function openPool(maxConnections: number, config: pg.PoolConfig): Promise<pg.Pool> {
    const server = new PGLiteSocketServer({ db, host: "127.0.0.1", port: 0, maxConnections });
    await server.start();
    const connectionString = `postgres://postgres@${server.getServerConn()}/postgres?sslmode=disable`;
    const pool = new pg.Pool({ connectionString, ...config }).on("error", () => {});
    onTestFinished(async () => {
      await pool.end();
      await server.stop();
    });
    return pool;
  }

  const roomy = await openPool(10, { max: 2, options: "-c application_name=ignored" });
  const [first, second] = [await roomy.connect(), await roomy.connect()];
  try {
    expect((await first.query("SHOW application_name")).rows).not.toEqual([
      { application_name: "ignored" },
    ]);
    await first.query("SET statement_timeout = 1");
    expect((await second.query("SHOW statement_timeout")).rows).toEqual([
      { statement_timeout: "1ms" },
    ]);
    expect((await second.query("SELECT pg_sleep(0.1)")).rowCount).toBe(1);
  } finally {
    first.release();
    second.release();
  }

  // pool.query replaces its connection after an error, and the old one still holds the only slot.
  async function failuresAfterErrors(pool: pg.Pool): Promise<number> {
    let failures = 0;
    for (let round = 0; round < 5; round++) {
      await expect(pool.query("SELECT 1 / 0")).rejects.toThrow();
      await pool.query("SELECT 1").catch(() => failures++);
    }
    return failures;
  }
  expect(await failuresAfterErrors(await openPool(1, { max: 1 }))).toBeGreaterThan(0);
  expect(await failuresAfterErrors(await openPool(10, { max: 1 }))).toBe(0);
});

describe("columns that a new model adds", () => {
  const postgres = usePostgres();

  test("numeric is a string, a jsonb array needs JSON, and a foreign key fails with 23503", async () => {
    const client = await connect(await postgres.createDatabase());
    const read = async (type: string, value: unknown) =>
      (await client.query<{ value: unknown }>(`SELECT $1::${type} AS value`, [value])).rows;
    expect(await read("numeric(4, 2)", 9.5)).toEqual([{ value: "9.50" }]);
    expect(await read("bigint", 9)).toEqual([{ value: "9" }]);
    expect(await read("jsonb", [])).toEqual([{ value: {} }]);
    await expect(read("jsonb", ["a"])).rejects.toThrow("invalid input syntax for type json");
    expect(await read("jsonb", JSON.stringify(["a"]))).toEqual([{ value: ["a"] }]);

    await client.query(`CREATE TABLE rooms (id int PRIMARY KEY, parent int REFERENCES rooms);
      INSERT INTO rooms VALUES (1, NULL), (2, 1)`);
    for (const sql of ["INSERT INTO rooms VALUES (3, 9)", "DELETE FROM rooms WHERE id = 1"])
      await expect(client.query(sql)).rejects.toMatchObject({ code: "23503" });
  });
});
