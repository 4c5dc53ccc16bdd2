import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { strictProject } from "../support/strict-project.ts";
import { run, tsc7 } from "../support/tools.ts";

test("Express's types bring Node's globals, whose Buffer and streams fit standard types", () => {
  const folder = strictProject(
    {
      "main.ts": `import type {} from "express";
        Buffer.from("") satisfies Uint8Array;
        process.stdin satisfies AsyncIterable<Uint8Array>;`,
    },
    ["@types/express"],
  );
  expect(run(tsc7, ["--skipLibCheck"], folder)).toMatchObject({ status: 0, output: "" });
});

// Proves: `Pick<Response, "setHeader" | "end">` still imports Express in your `.d.ts`, so consumers still need its types.
test("Pick leaves the import in the declarations", () => {
  const source = `import type { Response } from "express";
    export function send(response: Pick<Response, "setHeader" | "end">): void {}`;
  const folder = strictProject({ "main.ts": source }, ["@types/express"]);
  expect(run(tsc7, ["--declaration", "--skipLibCheck"], folder).output).toBe("");

  const consumer = strictProject({ "main.d.ts": readFileSync(join(folder, "dist/main.d.ts")) });
  expect(run(tsc7, [], consumer).output).toContain("TS2307: Cannot find module 'express'");
});

// Proves: A method with generic overloads, such as `query` in `pg`, can fit a mirror that describes it wrongly. To prove the mirror right, assign it an object that calls the method, instead of `pool` itself: `{ query: (text) => pool.query(text) }`.
test("pg's pool fits a wrong mirror, and a call of its query does not", () => {
  const source = `import type { Pool } from "pg";
    declare const pool: Pool;
    interface Right { query: (text: string) => Promise<{ rows: unknown[] }> }
    interface Wrong { query: (text: string) => Promise<{ records: unknown[] }> }
    const unnoticed: Wrong = pool;
    const refused: Wrong = { query: (text) => pool.query(text) };
    const accepted: Right = { query: (text) => pool.query(text) };`;
  const folder = strictProject({ "main.ts": source }, ["@types/pg"]);
  const { output } = run(tsc7, ["--skipLibCheck"], folder);
  expect(output.match(/^main\.ts\(\d+/gm)).toEqual(["main.ts(6"]);
});
