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
import { post } from "../../skills/express-backend/examples/post.ts";
import { usePostgres } from "../support/postgres.ts";
import { linkPackages, scratch } from "../support/scratch.ts";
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
  const packages = [...setUp.matchAll(/^npm install (?:--save-dev )?(.+)/gm)]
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
      if (wanted !== undefined) expect(version, name).toMatch(new RegExp(`^${wanted}\\.`));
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

    const url = await launch({}, folder, [...npm, "start"]).url();
    const body = new URLSearchParams({ name: "Rebuilt" });
    const response = await fetch(`${url}/api/v1/resources`, { method: "POST", body });
    expect(await response.json()).toMatchObject({ id: "1", name: "Rebuilt" });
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

  test("throws when req.query is assigned", async () => {
    const error = await errorFrom((req, res) => {
      req.query = {};
      res.end();
    });
    expect(String(error)).toContain("only a getter");
  });
});

describe("Joi", () => {
  test("counts an emoji twice, and strips a misspelt field without a word", () => {
    expect(Joi.string().max(200).validate("😀".repeat(101)).error).toBeDefined();
    const schema = Joi.object({ name: Joi.string() });
    expect(schema.validate({ nmae: "a" }, { stripUnknown: true })).toEqual({ value: {} });
  });

  test("a strict schema is held to its keys and kinds, but not to required or null", () => {
    // @ts-expect-error the key is missing
    Joi.object<{ name: string }, true>({});
    // @ts-expect-error the kind is wrong
    Joi.object<{ name: string }, true>({ name: Joi.number() });
    const loose = Joi.object<{ name: string }, true>({ name: Joi.string().allow(null) });
    expect(loose.validate({}).error).toBeUndefined();
    expect(loose.validate({ name: null }).error).toBeUndefined();
  });
});

describe("pg on a real server", () => {
  const postgres = usePostgres();

  test("fails on NUL, and changes a lone surrogate", async () => {
    const client = new pg.Client(await postgres.createDatabase());
    await client.connect();
    onTestFinished(() => client.end());
    const echo = (text: string): Promise<unknown> => client.query("SELECT $1::text AS t", [text]);
    await expect(echo("\0")).rejects.toMatchObject({ code: "22021" });
    expect(await echo("\ud800")).toMatchObject({ rows: [{ t: "\ufffd" }] });
  });

  test.each([
    ["an idle client, with no listener", "client.release();"],
    ["a checked-out client, with a listener on the pool only", 'pool.on("error", () => {});'],
  ])("the loss of %s ends the process", async (_name, arrangement) => {
    const source = `import pg from "pg";
      const pool = new pg.Pool({ connectionString: process.argv[2], idleTimeoutMillis: 0 });
      const [client, other] = [await pool.connect(), await pool.connect()];
      ${arrangement}
      await other.query("SELECT pg_terminate_backend($1)", [client.processID]);`;
    const folder = scratch({ "main.mjs": source });
    linkPackages(folder, ["pg"]);
    const { status, output } = run(node, ["main.mjs", await postgres.createDatabase()], folder);
    expect(status).toBe(1);
    expect(output).toContain("Unhandled 'error' event");
  });
});

test("PGlite has one session, ignores options and timeouts, and needs spare connections", async () => {
  const db = await PGlite.create();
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
