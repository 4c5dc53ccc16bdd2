import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { copyExamples, linkPackages, writeFiles } from "../../support/scratch.ts";
import { rootTool, run, type Outcome } from "../../support/tools.ts";

const oxlint = rootTool("oxlint/bin/oxlint");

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

// Proves: Without `--type-aware`, oxlint counts only the places where `any` is written out, so keep the flag.
test("without --type-aware only the keyword is counted", () => {
  const folder = project("bad");
  expect(budget(folder, 0, []).status).toBe(0);
  writeFiles(folder, { "rota.ts": "export let rota: any;" });
  expect(budget(folder, 0, []).status).toBe(1);
});

// Proves: A cast to a wrong type or a disable comment lowers the count and makes nothing safer.
test("a wrong cast or a disable comment lowers the count", () => {
  const folder = project("good");
  const rota = 'export const rota = JSON.parse("[]")';
  writeFiles(folder, { "rota.ts": `${rota};` });
  expect(budget(folder, 0).status).toBe(1);
  writeFiles(folder, {
    "rota.ts": `${rota} as number;`,
    "silenced.ts": `// oxlint-disable-next-line typescript/no-unsafe-assignment\n${rota};`,
  });
  expect(budget(folder, 0).status).toBe(0);
});

// Proves: The count follows your dependencies' declarations, so an upgrade can change it with no edit of yours.
test("a dependency's declarations move the count", () => {
  const folder = project("good");
  const pager = (type: string) => ({
    "node_modules/pager/index.d.ts": `export function page(): ${type};`,
  });
  writeFiles(folder, { "page.ts": 'import { page } from "pager";\nexport const id = page();' });
  writeFiles(folder, pager("string"));
  expect(budget(folder, 0).status).toBe(0);
  writeFiles(folder, pager("any"));
  expect(budget(folder, 0).output).toContain("no-unsafe-assignment");
});

// Proves: In a `.vue` file, oxlint counts only a written `any`, even with the flag.
test("a Vue file's types are not read", () => {
  const folder = project("good");
  const component = (code: string) => ({ "rota.vue": `<script setup lang="ts">${code}</script>` });
  writeFiles(folder, component('const rota = JSON.parse("[]");'));
  expect(budget(folder, 0).status).toBe(0);
  writeFiles(folder, component("let rota: any;"));
  expect(budget(folder, 0).output).toContain("no-explicit-any");
});

// Proves: A call to an import that does not resolve is counted too, so run code generators and build sibling packages before you count.
test("an import counts until its file is generated", () => {
  const folder = project("good");
  writeFiles(folder, { "page.ts": 'import { page } from "./client.js";\npage();' });
  expect(budget(folder, 0).output).toContain("no-unsafe-call");
  writeFiles(folder, { "client.d.ts": "export function page(): void;" });
  expect(budget(folder, 0).status).toBe(0);
});
