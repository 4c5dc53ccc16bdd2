import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { copyExamples, linkPackages, writeFiles } from "../support/scratch.ts";
import { node, rootTool, run, toolbox, toolboxTool, type Outcome } from "../support/tools.ts";

const oxlint = rootTool("oxlint/bin/oxlint");
const typeCoverage = toolboxTool("type-coverage/bin/type-coverage");

/** One of the skill's projects as a user would have it: without the line that disables linting. */
function project(side: "bad" | "good"): string {
  const examples = copyExamples("type-coverage");
  const folder = join(examples, side);
  const source = readFileSync(join(folder, "queue.ts"), "utf8");
  writeFiles(folder, { "queue.ts": source.replace("/* eslint-disable */\n", "") });
  cpSync(join(examples, "any-budget.json"), join(folder, "any-budget.json"));
  linkPackages(folder, ["oxlint-tsgolint", ".bin"]);
  return folder;
}

function budget(folder: string, limit: number, flags = ["--type-aware"]): Outcome {
  return run(oxlint, [...flags, "-c", "any-budget.json", "--max-warnings", `${limit}`], folder);
}

test("the budget passes at today's count and fails on one more any", () => {
  const folder = project("bad");
  expect(budget(folder, 1).status).toBe(1);
  const today = budget(folder, 2);
  expect(today.status).toBe(0);
  expect(today.output).toContain("no-unsafe-assignment");
  expect(today.output).toContain("no-unsafe-member-access");

  writeFiles(folder, { "rota.ts": 'export const rota = JSON.parse("[]");' });
  expect(budget(folder, 2).status).toBe(1);
});

test("typing the source brings the count to zero", () => {
  expect(budget(project("good"), 0).status).toBe(0);
});

test("a bodiless module declaration is a source of any", () => {
  const folder = project("good");
  writeFiles(folder, {
    "pager.d.ts": 'declare module "pager";',
    "page.ts": 'import { page } from "pager";\npage();',
  });
  expect(budget(folder, 0).output).toContain("no-unsafe-call");
});

test("without --type-aware only the keyword is counted", () => {
  const folder = project("bad");
  expect(budget(folder, 0, []).status).toBe(0);
  writeFiles(folder, { "rota.ts": "export let rota: any;" });
  expect(budget(folder, 0, []).status).toBe(1);
});

test("type-coverage lists each any and fails below the threshold", () => {
  const flags = ["--strict", "--detail", "--at-least", "95"];
  const folder = project("bad");
  const strict = run(typeCoverage, flags, folder);
  expect(strict.status).toBe(1);
  expect(strict.output).toMatch(/queue\.ts:\d+:\d+: waitByQueue$/m);

  const plain = run(typeCoverage, ["--detail"], folder);
  expect(plain.output).toMatch(/queue\.ts:\d+:\d+: wait$/m);
  expect(plain.output).not.toContain("waitByQueue");
});

test("type-coverage passes the good project", () => {
  const flags = ["--strict", "--detail", "--at-least", "95"];
  expect(run(typeCoverage, flags, project("good")).status).toBe(0);
});

test("type-coverage refuses TypeScript 7 and suggests an override", () => {
  const folder = project("good");
  // Copied, not linked, so that they resolve this folder's compiler.
  for (const name of ["type-coverage", "type-coverage-core"]) {
    cpSync(join(toolbox, "node_modules", name), join(folder, "node_modules", name), {
      recursive: true,
    });
  }
  linkPackages(folder, ["typescript"]);
  const refused = run(node, ["node_modules/type-coverage/bin/type-coverage"], folder, {
    NODE_PATH: join(toolbox, "node_modules"),
  });
  expect(refused.status).toBe(1);
  expect(refused.output).toContain("type-coverage needs the TypeScript compiler API");
  expect(refused.output).toContain('"overrides"');
});
