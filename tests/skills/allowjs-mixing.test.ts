import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { copyExamples, linkPackages, writeFiles, type Files } from "../support/scratch.ts";
import { linkCommands, shell, shellFence } from "../support/skill-commands.ts";
import { errorCodes, node, rootTool, run, tsc6, tsc7 } from "../support/tools.ts";

const SKILL = "allowjs-mixing";

function mixedTree(files: Files = {}): string {
  const folder = copyExamples(SKILL, "good");
  writeFiles(folder, files);
  return folder;
}

test("without allowJs the build lacks the JavaScript", () => {
  const folder = copyExamples(SKILL, "bad");
  expect(run(tsc7, [], folder).status).toBe(0);
  expect(run(node, ["dist/stamp.js"], folder).output).toContain("ERR_MODULE_NOT_FOUND");
});

test("the mixed tree builds and runs, without its other files", () => {
  const folder = mixedTree({ "src/label.html": "<p></p>" });
  linkCommands(folder);
  expect(shell(shellFence(SKILL, "dist/main.js"), folder).output).toBe("155p\n");
  expect(existsSync(join(folder, "dist/label.html"))).toBe(false);
});

test("tsx and Vitest find the .ts file from a .js import, and node does not", () => {
  const folder = mixedTree({
    "src/stamp.test.js": `import { stampText } from "./stamp.js";
      test("stamp", () => expect(stampText(50)).toBe("87p"));`,
  });
  linkCommands(folder);
  linkPackages(folder, ["vitest"]);
  expect(shell(shellFence(SKILL, "tsx"), folder).output).toBe("155p\n");
  expect(run(rootTool("vitest/vitest.mjs"), ["run", "--globals"], folder).status).toBe(0);
  expect(run(node, ["src/main.js"], folder).output).toContain("ERR_MODULE_NOT_FOUND");
});

test("a .ts path in JavaScript compiles, and runs only when rewritten", () => {
  const folder = mixedTree({
    "src/main.js": 'import { stampText } from "./stamp.ts";\nconsole.log(stampText(50));',
  });
  expect(run(tsc7, [], folder).status).toBe(0);
  expect(run(node, ["dist/main.js"], folder).output).toContain("ERR_MODULE_NOT_FOUND");
  expect(run(tsc7, ["--rewriteRelativeImportExtensions"], folder).status).toBe(0);
  expect(run(node, ["dist/main.js"], folder).output).toBe("87p\n");
});

test("outDir and rootDir are both needed", () => {
  const folder = mixedTree({
    "tsconfig.json": { compilerOptions: { allowJs: true, module: "nodenext" }, include: ["src"] },
  });
  expect(run(tsc7, ["--noEmit"], folder).status).toBe(0);
  for (const tsc of [tsc7, tsc6]) {
    expect(errorCodes(run(tsc, ["--outDir", "dist"], folder))).toEqual(["TS5011"]);
  }
  expect(existsSync(join(folder, "dist/src/main.js"))).toBe(true);
  expect(run(tsc7, [], folder).output).toMatch(/TS5055.*because it would overwrite input file/);
});

test("a relative declare module cannot retype an export", () => {
  const folder = mixedTree({
    "src/limits.js": "export const maxGrams = 750;",
    "src/retype.ts":
      'import "./limits.js";\ndeclare module "./limits.js" { const maxGrams: string; }',
  });
  expect(errorCodes(run(tsc7, [], folder))).toEqual(["TS2451"]);
});

test("a declaration file replaces the inferred types, and is not compared with the code", () => {
  const folder = mixedTree({
    "src/limits.js": "export const maxGrams = 750;",
    "src/limits.d.ts": "export const maxGrams: string;",
    "src/use.ts": 'import { maxGrams } from "./limits.js";\nmaxGrams.toUpperCase();',
  });
  expect(run(tsc7, [], folder).status).toBe(0);
  expect(run(node, ["dist/use.js"], folder).output).toContain("toUpperCase is not a function");
});

test("a .js file beside its .ts copy is ignored", () => {
  const folder = mixedTree({ "src/stamp.js": 'export const stampText = () => "fixed";' });
  expect(run(tsc7, [], folder).status).toBe(0);
  expect(readFileSync(join(folder, "dist/stamp.js"), "utf8")).not.toContain("fixed");
});

test("the output runs in strict mode", () => {
  const folder = mixedTree({ "src/old.cjs": "total = 1;" });
  expect(run(node, ["src/old.cjs"], folder).status).toBe(0);
  expect(run(tsc7, [], folder).status).toBe(0);
  expect(run(node, ["dist/old.cjs"], folder).output).toContain("total is not defined");
});
