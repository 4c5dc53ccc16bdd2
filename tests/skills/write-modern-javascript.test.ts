import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { linkPackages, scratch, type Files } from "../support/scratch.ts";
import { errorCodes, node, run, tsc5, tsc6, tsc7 } from "../support/tools.ts";

function project(files: Files): string {
  const compilerOptions = {
    strict: true,
    allowJs: true,
    checkJs: true,
    module: "nodenext",
    target: "es2022",
    types: ["node"],
    skipLibCheck: true,
    outDir: "dist",
  };
  const folder = scratch({ "tsconfig.json": { compilerOptions }, ...files });
  linkPackages(folder, ["@types/node"]);
  return folder;
}

const CONSTRUCTOR = "function Card() { this.left = 1; }\nnew Card().typo;";

test("a constructor function in a .ts file fails on every version, and annotating this is not enough", () => {
  const folder = project({
    "plain.ts": CONSTRUCTOR,
    "typed.ts": CONSTRUCTOR.replace("Card()", "Card(this: { left: number })"),
  });
  for (const tsc of [tsc5, tsc6, tsc7]) {
    const { output } = run(tsc, ["--noEmit"], folder);
    expect(output).toMatch(/^plain.*TS2683: 'this' implicitly has type 'any' because it does not/m);
    expect(output).toMatch(/^plain.*TS7009: 'new' expression, whose target lacks a construct/m);
    expect(output.match(/(?<=^typed.*)TS\d+/gm)).toEqual(["TS7009"]);
  }
});

test("7 ignores @constructor, and without strict misses a typo that 6 caught", () => {
  const folder = project({ "card.js": `/** @constructor */\n${CONSTRUCTOR}` });
  expect(errorCodes(run(tsc7, [], folder))).toEqual(["TS2683", "TS7009"]);
  expect(run(tsc7, ["--strict", "false"], folder).status).toBe(0);
  expect(errorCodes(run(tsc6, ["--strict", "false"], folder))).toEqual(["TS2339"]);
});

test("what the checker cannot follow", () => {
  const { output } = run(
    tsc7,
    [],
    project({
      "mixed.js": "module.exports = function () {};\nmodule.exports.limit = 1;",
      "assigned.js": "exports.first = 1;\nObject.assign(module.exports, { second: 2 });",
      "importer.js": 'require("./assigned.js").second;',
      "untyped.ts": 'require("./assigned.js").typo;',
    }),
  );
  expect(output).toMatch(/^mixed.*TS2309: An export assignment cannot be used in a module with/m);
  expect(output).toMatch(/^importer.*TS2339: Property 'second'/m);
  expect(output).not.toContain("untyped.ts");
});

test.each([
  ["class Parent {}\nParent.call({});", "Class constructor Parent cannot be invoked without 'new'"],
  ["new Card();\nclass Card {}", "Cannot access 'Card' before initialization"],
  ["class A { run() {} }\nObject.assign({}, A.prototype).run();", "run is not a function"],
  ["__dirname;", "__dirname is not defined"],
  ['import "./clock";', "ERR_MODULE_NOT_FOUND"],
  ['import * as clock from "./clock.mjs";\nclock.now = 2;', "Cannot assign to"],
])("the rewrite can break %j", (source, message) => {
  const folder = scratch({ "main.mjs": source, "clock.mjs": "export const now = 1;" });
  expect(run(node, ["main.mjs"], folder).output).toContain(message);
});

test("import is emitted as require, and target adds no polyfill", () => {
  const folder = project({
    "package.json": {},
    "items.ts": "export const items = [1];",
    "main.ts": 'import { items } from "./items";\nitems.at(-1);',
  });
  expect(run(tsc7, ["--target", "es2015", "--lib", "es2022"], folder).status).toBe(0);
  const built = readFileSync(join(folder, "dist/main.js"), "utf8");
  expect(built).toMatch(/require\("\.\/items"\);\n\w+\.items\.at\(-1\);\n$/);
});

test.each([{ target: "es5" }, { moduleResolution: "node" }])("7 refuses %j", (compilerOptions) => {
  const folder = scratch({ "tsconfig.json": { compilerOptions }, "main.ts": "" });
  expect(errorCodes(run(tsc7, ["--noEmit"], folder))).toContain("TS5108");
});

test("in a CommonJS package, export default breaks require and verbatimModuleSyntax refuses export", () => {
  const folder = project({
    "package.json": {},
    "stamp.ts": "export const limit = 1;\nexport default function stamp() {}",
    "caller.js": '// @ts-nocheck\nrequire("./stamp")();',
  });
  expect(run(tsc7, [], folder).status).toBe(0);
  expect(run(node, ["dist/caller.js"], folder).output).toContain("is not a function");
  expect(errorCodes(run(tsc7, ["--verbatimModuleSyntax"], folder))).toContain("TS1287");
});
