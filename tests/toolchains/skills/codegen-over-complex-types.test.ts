import { cpSync, readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { CamelCasePlugin, Kysely, PostgresDialect } from "kysely";
import pg from "pg";
import { expect, onTestFinished, test } from "vitest";
import manifest from "../../../examples/codegen/package.json" with { type: "json" };
import { startTemporaryDatabase } from "../../../examples/codegen/scripts/temporary-database.ts";
import { copyProject, edit, project } from "../../../examples/codegen/tests/project-copy.ts";
import { linkPackages, scratch, writeFiles } from "../../support/scratch.ts";
import { shell, shellFence } from "../../support/skill-commands.ts";
import { errorCodes, node, npm, repository, rootTool, run, tsc7 } from "../../support/tools.ts";

const SKILL = "codegen-over-complex-types";

// Proves: The CI check compares text, so reformatted output fails it with no schema change.
test("the CI command fails on a changed, a new, a reformatted and a left-over file", () => {
  const copy = copyProject();
  // One generator is enough here: examples/codegen tests all five.
  const generate = manifest.scripts["generate:json-schema"];
  writeFiles(copy, { "package.json": { scripts: { generate } } });
  const driftCheck = (): number | null => shell(shellFence(SKILL, "git diff"), copy).status;
  const commit = "git -c user.name=Test -c user.email=test@example.com commit -qm Generate";

  expect(shell(`git init -q && git add schemas && ${commit}`, copy).status).toBe(0);
  expect(shell("git diff --exit-code generated", copy).status).toBe(0);
  expect(driftCheck()).toBe(1);

  expect(shell(commit, copy).status).toBe(0);
  expect(driftCheck()).toBe(0);

  writeFiles(copy, { "generated/old.ts": "export {};" });
  expect(shell(`git add generated && ${commit}`, copy).status).toBe(0);
  expect(driftCheck()).toBe(1);

  edit(join(copy, "generated/json-schema/tariff.ts"), "  unlockCents", "\tunlockCents");
  expect(shell(`git add generated && ${commit}`, copy).status).toBe(0);
  expect(driftCheck()).toBe(1);

  expect(shell(commit, copy).status).toBe(0);
  edit(join(copy, "schemas/json-schema/tariff.json"), "capCents", "limitCents");
  expect(driftCheck()).toBe(1);
});

// Proves: openapi-typescript 7.13 crashes beside TypeScript 7, which dropped the compiler API that it needs. Run it in an npm workspace that has its own `typescript@5`.
// Proves: In a workspace with its own `typescript@5`, `tsc` is that version too, so type-check the generated files with the root project's `tsc`.
test("openapi-typescript crashes beside TypeScript 7, and the workspace's tsc is 5", () => {
  const folder = scratch();
  // Copied, not linked, so that it resolves this folder's compiler.
  const generator = "node_modules/openapi-typescript";
  cpSync(join(project, generator), join(folder, generator), { recursive: true });
  linkPackages(folder, readdirSync(join(repository, "node_modules")));

  const schema = join(project, "schemas/openapi/rentals.yaml");
  expect(run(node, [`${generator}/bin/cli.js`, schema], folder).output).toContain(
    "Cannot read properties of undefined (reading 'createKeywordTypeNode')",
  );
  expect(shell("npx tsc -v", project).stdout).toMatch(/^Version 5\./);
});

// Proves: graphql-codegen refuses a query that no longer fits the schema, but does not say why when `NODE_ENV` is `test`. Run it again with `NODE_ENV=development` to see the error.
test("graphql-codegen gives its reason only outside NODE_ENV=test", () => {
  const copy = copyProject();
  writeFiles(copy, { "src/stale.graphql": "query Stale { noSuchField }" });
  const generate = (NODE_ENV: string) =>
    run(npm, ["run", "--silent", "generate:graphql"], copy, { NODE_ENV });

  const [explained, silent] = [generate("development"), generate("test")];
  expect([explained.status, silent.status]).toEqual([1, 1]);
  expect(explained.output).toContain("noSuchField");
  expect(silent.output).not.toContain("noSuchField");
});

// Proves: If the schema does not set `additionalProperties`, `json2ts` adds `[k: string]: unknown` to the interface, so code that sets a renamed optional field by its old name still compiles. Pass `--additionalProperties=false` to leave that line out.
test("json2ts lets an old field name through until additional properties are off", () => {
  const folder = scratch({
    "tsconfig.json": { compilerOptions: { noEmit: true, lib: ["es5"] } },
    "tariff.json": { title: "Tariff", type: "object", properties: { limit: { type: "integer" } } },
    "app.ts": 'import type { Tariff } from "./tariff.js";\nconst tariff: Tariff = { cap: 900 };',
  });
  const errorsWith = (...flags: string[]) => {
    const json2ts = rootTool("json-schema-to-typescript/dist/src/cli.js");
    expect(run(json2ts, ["tariff.json", "tariff.ts", ...flags], folder).status).toBe(0);
    return errorCodes(run(tsc7, [], folder));
  };
  expect(errorsWith()).toEqual([]);
  expect(readFileSync(join(folder, "tariff.ts"), "utf8")).toContain("[k: string]: unknown");
  expect(errorsWith("--additionalProperties=false")).toEqual(["TS2353"]);
});

// Proves: openapi-typescript types an optional property of a model as always present if it has a `default`. Unless the server fills it in, pass `--default-non-nullable=false`.
test("openapi-typescript takes a default to mean that the property is present", () => {
  const Rental = { type: "object", properties: { minutes: { type: "integer", default: 30 } } };
  const info = { title: "Rentals", version: "1" };
  const folder = scratch({
    "api.json": { openapi: "3.1.0", info, components: { schemas: { Rental } } },
  });
  const generator = join(project, "node_modules/openapi-typescript/bin/cli.js");
  const generate = (...flags: string[]) =>
    run(node, [generator, "api.json", ...flags], folder).output;
  expect(generate()).toContain("minutes: number");
  expect(generate("--default-non-nullable=false")).toContain("minutes?: number");
});

// Proves: A `timestamp` column stays a `Date` until you add `"timestamp": "string"` to `typeMapping`.
test("kysely-codegen types a timestamp column as a string only once it is mapped", () => {
  const copy = copyProject();
  writeFiles(copy, {
    "schemas/database/schema.sql": "CREATE TABLE docks (at timestamp NOT NULL);",
  });
  const generate = () => {
    expect(run(npm, ["run", "--silent", "generate:database"], copy).status).toBe(0);
    return readFileSync(join(copy, "generated/database/tables.ts"), "utf8");
  };
  expect(generate()).toMatch(/type Timestamp = ColumnType<Date,.*at: Timestamp;/s);
  edit(join(copy, "kysely-codegen.json"), '"date":', '"timestamp": "string", "date":');
  expect(generate()).toContain("at: string;");
});

// Proves: `CamelCasePlugin` also renames the keys inside a JSON column, unless you pass `{ maintainNestedObjectKeys: true }`. If the database calls a column `line_1`, a query that names that column fails without `{ underscoreBeforeDigits: true }`. If the database calls it `line2`, the query fails with that option.
test("CamelCasePlugin renames JSON keys, and finds one style of numbered column", async () => {
  const database = await startTemporaryDatabase();
  const pool = new pg.Pool({ connectionString: database.url, max: 1 });
  onTestFinished(async () => {
    await pool.end();
    await database.stop();
  });
  await pool.query("CREATE TABLE docks (line_1 text, line2 text, meta jsonb)");
  await pool.query(`INSERT INTO docks VALUES ('Quay', 'North', '{"lock_id": 7}')`);

  type Dock = { line1: string; line2: string; meta: unknown };
  const db = new Kysely<{ docks: Dock }>({ dialect: new PostgresDialect({ pool }) });
  const read = (column: keyof Dock, options = {}) =>
    db.withPlugin(new CamelCasePlugin(options)).selectFrom("docks").select(column).execute();

  expect(await read("meta")).toEqual([{ meta: { lockId: 7 } }]);
  expect(await read("meta", { maintainNestedObjectKeys: true })).toEqual([
    { meta: { lock_id: 7 } },
  ]);

  const underscored = { underscoreBeforeDigits: true };
  await expect(read("line1")).rejects.toThrow('column "line1" does not exist');
  expect(await read("line1", underscored)).toEqual([{ line1: "Quay" }]);
  expect(await read("line2")).toEqual([{ line2: "North" }]);
  await expect(read("line2", underscored)).rejects.toThrow('column "line_2" does not exist');
});

// Proves: A protobuf enum becomes an `enum`, which `erasableSyntaxOnly` refuses (TS1294). Add the experimental `erasable_syntax=true` to `opt` in buf.gen.yaml.
test("a protobuf enum passes erasableSyntaxOnly only with erasable_syntax", () => {
  const copy = copyProject();
  writeFiles(copy, {
    "schemas/protobuf/kind.proto": 'syntax = "proto3"; enum Kind { KIND_CLASSIC = 0; }',
    "tsconfig.enum.json": JSON.stringify({
      extends: "./tsconfig.json",
      compilerOptions: { erasableSyntaxOnly: true },
      include: ["generated/protobuf"],
    }),
  });
  const compile = () => {
    expect(run(npm, ["run", "--silent", "generate:protobuf"], copy).status).toBe(0);
    return errorCodes(run(tsc7, ["-p", "tsconfig.enum.json"], copy));
  };
  expect(compile()).toEqual(["TS1294"]);
  edit(join(copy, "buf.gen.yaml"), "target=ts,", "target=ts, erasable_syntax=true,");
  expect(compile()).toEqual([]);
});
