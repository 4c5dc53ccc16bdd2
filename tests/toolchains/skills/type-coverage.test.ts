import { cpSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { copyExamples, linkPackages, scratch, writeFiles } from "../../support/scratch.ts";
import { node, npm, run, toolbox, toolboxTool } from "../../support/tools.ts";

const typeCoverage = toolboxTool("type-coverage/bin/type-coverage");
const project = (side: "bad" | "good") => join(copyExamples("type-coverage"), side);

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

// Proves: `type-coverage` 2.30 does not run on TypeScript 7. Its error suggests giving the tool TypeScript 6, through `overrides` in package.json.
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
  expect(refused.output).toMatch(/"overrides".*typescript6/);
});

// Proves: A percentage rises when typed code is added, so a change can pass `--at-least 95` while adding an `any`. Prefer the count.
test("typed code hides a new any from a percentage", () => {
  const folder = project("bad");
  expect(run(typeCoverage, ["--at-least", "95"], folder).status).toBe(1);
  const typed = Array.from({ length: 200 }, (_, index) => `export const n${index} = 0;`);
  writeFiles(folder, { "rota.ts": [...typed, "export let rota: any;"].join("\n") });
  expect(run(typeCoverage, ["--at-least", "95"], folder).status).toBe(0);
});

// Proves: With that entry, `npx tsc` may run version 6 too, so your build changes compiler.
test("the suggested override makes npx tsc run TypeScript 6", () => {
  const folder = scratch({
    "package.json": {
      devDependencies: { typescript: "7.1.2", "type-coverage": "2.30.3" },
      overrides: { "type-coverage-core": { typescript: "npm:@typescript/typescript6@^6" } },
    },
  });
  expect(run(npm, ["install", "--no-audit"], folder).status).toBe(0);
  expect(run(node, ["node_modules/typescript/bin/tsc", "-v"], folder).stdout).toContain(
    "Version 7.",
  );
  expect(run(npm, ["exec", "--no", "--", "tsc", "-v"], folder).stdout).toContain("Version 6.");
});
