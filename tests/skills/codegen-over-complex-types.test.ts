import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import manifest from "../../examples/codegen/package.json" with { type: "json" };
import { copyProject, edit, project } from "../../examples/codegen/tests/project-copy.ts";
import { linkPackages, scratch, writeFiles } from "../support/scratch.ts";
import { shell, shellFence } from "../support/skill-commands.ts";
import { node, repository, run } from "../support/tools.ts";

const SKILL = "codegen-over-complex-types";
const skillFolder = join(repository, "skills", SKILL);
const read = (...path: string[]): string => readFileSync(join(...path), "utf8");

test("the commands are those of examples/codegen", () => {
  const commands = Object.entries(manifest.scripts)
    .filter(([name]) => name.startsWith("generate:"))
    // The wrapper only supplies DATABASE_URL.
    .map(([, command]) => command.replace("tsx scripts/with-database.ts ", ""));
  expect(shellFence(SKILL, "buf generate").split("\n")).toEqual(commands);
});

test.each(["codegen.yml", "kysely-codegen.json", "buf.gen.yaml"])(
  "assets/%s is the configuration of examples/codegen",
  (file) => {
    expect(read(skillFolder, "assets", file)).toBe(read(project, file));
  },
);

test("the good example imports what the generator wrote", () => {
  expect(read(skillFolder, "examples/generated/tariff.ts")).toBe(
    read(project, "generated/json-schema/tariff.ts"),
  );
});

test("the CI command fails on a changed, a new and a left-over file", () => {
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

  expect(shell(commit, copy).status).toBe(0);
  edit(join(copy, "schemas/json-schema/tariff.json"), "capCents", "limitCents");
  expect(driftCheck()).toBe(1);
});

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
