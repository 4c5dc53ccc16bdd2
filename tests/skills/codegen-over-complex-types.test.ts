import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import manifest from "../../examples/codegen/package.json" with { type: "json" };
import { project } from "../../examples/codegen/tests/project-copy.ts";
import { shellFence } from "../support/skill-commands.ts";
import { repository } from "../support/tools.ts";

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

// Proves: With the kysely-codegen.json linked above, the generated types have camelCase column names, and `date` and `timestamptz` columns are strings.
test("the tables generated with kysely-codegen.json have camelCase names and string dates", () => {
  const tables = read(project, "generated/database/tables.ts");
  expect(tables).toContain("startedAt: string;");
  expect(tables).toContain("billedOn: string | null;");
});
