import { existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { copyExamples, writeFiles, type Files } from "../../support/scratch.ts";
import { linkCommands, shell, shellFence } from "../../support/skill-commands.ts";
import { errorCodes, node, run, tsc6, tsc7 } from "../../support/tools.ts";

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

// Proves: If a JavaScript file imports `"./stamp.ts"`, the build passes, but the output fails with `ERR_MODULE_NOT_FOUND`. Import `"./stamp.js"`, or set `rewriteRelativeImportExtensions` (`run-typescript-in-node`).
test("a .ts path in JavaScript compiles, and runs only when rewritten", () => {
  const folder = mixedTree({
    "src/main.js": 'import { stampText } from "./stamp.ts";\nconsole.log(stampText(50));',
  });
  expect(run(tsc7, [], folder).status).toBe(0);
  expect(run(node, ["dist/main.js"], folder).output).toContain("ERR_MODULE_NOT_FOUND");
  expect(run(tsc7, ["--rewriteRelativeImportExtensions"], folder).status).toBe(0);
  expect(run(node, ["dist/main.js"], folder).output).toBe("87p\n");
});

// Proves: Without `outDir`, the compiler refuses to overwrite each JavaScript file with its own output (TS5055). Without `rootDir`, TypeScript 6 and 7 ask for that option (TS5011) and write to `dist/src`. If a bundler does the building, replace both options with `noEmit`.
test("outDir and rootDir are both needed", () => {
  const folder = mixedTree({
    "tsconfig.json": {
      compilerOptions: { allowJs: true, module: "nodenext", lib: ["es5"], skipLibCheck: true },
      include: ["src"],
    },
  });
  expect(run(tsc7, ["--noEmit"], folder).status).toBe(0);
  for (const tsc of [tsc7, tsc6]) {
    rmSync(join(folder, "dist"), { recursive: true, force: true });
    expect(errorCodes(run(tsc, ["--outDir", "dist"], folder))).toEqual(["TS5011"]);
    expect(existsSync(join(folder, "dist/src/main.js"))).toBe(true);
  }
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

// Proves: A `postage.d.ts` beside it replaces the inferred types, and is never compared with the code.
test("a declaration file replaces the inferred types, and is not compared with the code", () => {
  const folder = mixedTree({
    "src/limits.js": "export const maxGrams = 750;",
    "src/limits.d.ts": "export const maxGrams: string;",
    "src/use.ts": 'import { maxGrams } from "./limits.js";\nmaxGrams.toUpperCase();',
  });
  expect(run(tsc7, [], folder).status).toBe(0);
  expect(run(node, ["dist/use.js"], folder).output).toContain("toUpperCase is not a function");
});

// Proves: Rename a file instead of copying it. If both `postage.ts` and `postage.js` exist, the build ignores the JavaScript one, along with any fix made to it.
test("a .js file beside its .ts copy is ignored", () => {
  const folder = mixedTree({ "src/stamp.js": 'export const stampText = () => "fixed";' });
  expect(run(tsc7, [], folder).status).toBe(0);
  expect(readFileSync(join(folder, "dist/stamp.js"), "utf8")).not.toContain("fixed");
});

// Proves: The output runs under JavaScript's `"use strict"`, so an old script that assigns to an undeclared variable starts to throw until you declare the variable.
// Proves: `tsc` does not copy templates or SQL files to `dist`, or JSON that is loaded without its extension or by a computed path. Add a copy step.
test("the output runs in strict mode, and has no other files", () => {
  const folder = mixedTree({
    "src/old.cjs": "total = 1;",
    "src/declared.cjs": "let total;\ntotal = 1;",
    "src/label.html": "<p></p>",
    "src/rates.sql": "select 1",
    "src/load.cjs":
      'require("./named.json"); require("./bare"); require(`./${process.env.LANG}.json`);',
    "src/named.json": "{}",
    "src/bare.json": "{}",
    "src/en.json": "{}",
  });
  expect(run(node, ["src/old.cjs"], folder).status).toBe(0);
  expect(run(tsc7, [], folder).status).toBe(0);
  expect(run(node, ["dist/old.cjs"], folder).output).toContain("total is not defined");
  expect(run(node, ["dist/declared.cjs"], folder).status).toBe(0);
  expect(existsSync(join(folder, "dist/label.html"))).toBe(false);
  expect(existsSync(join(folder, "dist/rates.sql"))).toBe(false);
  const isCopied = (name: string) => existsSync(join(folder, `dist/${name}.json`));
  expect(["named", "bare", "en"].filter(isCopied)).toEqual(["named"]);
});

// Proves: To correct the types of a JavaScript file, write JSDoc in that file.
test("JSDoc in the JavaScript file types it for importers", () => {
  const folder = mixedTree({
    "src/weigh.js": "/** @param {number} grams */\nexport function weigh(grams) {}",
    "src/use.ts": 'import { weigh } from "./weigh.js";\nweigh("heavy");',
  });
  expect(errorCodes(run(tsc7, [], folder))).toEqual(["TS2345"]);
});

// Proves: Do not put a `.d.mts` beside a `.mjs` file, or a `.d.cts` beside a `.cjs`: the build silently leaves the JavaScript out of `dist`.
test("a .d.mts or .d.cts file drops its JavaScript from the build", () => {
  const declaration = "export const grams: number;";
  const folder = mixedTree({
    "src/a.js": "export const grams = 1;",
    "src/a.d.ts": declaration,
    "src/b.mjs": "export const grams = 1;",
    "src/b.d.mts": declaration,
    "src/c.cjs": "exports.grams = 1;",
    "src/c.d.cts": declaration,
    "src/use.ts": 'import "./a.js";\nimport "./b.mjs";\nimport "./c.cjs";',
  });
  expect(run(tsc7, [], folder).status).toBe(0);
  const built = ["a.js", "b.mjs", "c.cjs"].filter((name) => existsSync(join(folder, "dist", name)));
  expect(built).toEqual(["a.js"]);
});

// Proves: `allowJs` alone reports no type errors inside JavaScript files, even under `strict`, and their untyped parameters accept anything (`ts-check-jsdoc-experiment` turns the checks on).
test("JavaScript is read, but not checked", () => {
  const folder = mixedTree({
    "src/wrong.js": "export const grams = (1).typo;",
    "src/use.ts": 'import { postageFor } from "./postage.js";\npostageFor("heavy");',
  });
  expect(run(tsc7, [], folder).status).toBe(0);
  expect(errorCodes(run(tsc7, ["--checkJs"], folder))).toEqual(["TS2339", "TS7006"]);
});

test("a second build after a rename runs the converted file", () => {
  const folder = mixedTree();
  expect(run(tsc7, ["--incremental"], folder).status).toBe(0);
  rmSync(join(folder, "src/postage.js"));
  writeFiles(folder, {
    "src/postage.ts": "export const postageFor = (pence: number) => ({ pence });",
  });
  expect(run(tsc7, ["--incremental"], folder).status).toBe(0);
  expect(run(node, ["dist/main.js"], folder).output).toBe("120p\n");
});

// Proves: If you import a JavaScript file of your own from outside `src`, such as `../config.js`, the build fails. Move the file into `src`.
test("an imported JavaScript file has to be inside rootDir", () => {
  const config = "export const port = 80;";
  const outside = mixedTree({ "config.js": config, "src/main.js": 'import "../config.js";' });
  expect(run(tsc7, [], outside).output).toMatch(/error TS.*config\.js/);
  const inside = mixedTree({ "src/config.js": config, "src/main.js": 'import "./config.js";' });
  expect(run(tsc7, [], inside).status).toBe(0);
});
