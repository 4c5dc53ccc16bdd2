import { readFileSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { copyExamples, linkPackages, writeFiles, type Files } from "../../support/scratch.ts";
import { strictProject } from "../../support/strict-project.ts";
import { errorCodes, node, repository, run, tsc7 } from "../../support/tools.ts";

const USE = 'import { palette } from "ui";\npalette.gradient;';
const GRADIENT = "interface Palette { gradient: string }";
const augment = (body: string, name = "ui") => `export {};\ndeclare module "${name}" { ${body} }`;

function project(files: Files): string {
  return strictProject({
    "node_modules/ui/index.d.ts": 'export { Palette, palette, Mode } from "./palette";',
    "node_modules/ui/palette.d.ts": `export interface Palette { primary: string }
      export const palette: Palette;
      export type Mode = { dark: boolean };`,
    "node_modules/untyped/index.js": "",
    ...files,
  });
}

// Proves: Check your spelling: in a `.d.ts`, a wrong module name gives no error, and a wrong interface name declares a new interface.
test.each([
  ["export {} merges, through a re-export", augment(GRADIENT), []],
  [
    "an import inside the braces replaces",
    `declare module "ui" { import type {} from "ui/palette"; ${GRADIENT} }`,
    ["TS2724"],
  ],
  ["a misspelled module is silent", augment(GRADIENT, "iu"), ["TS2339"]],
  [
    "a misspelled interface is silent",
    augment("interface Pallete { gradient: string }"),
    ["TS2339"],
  ],
])("in a .d.ts, %s", (_statement, declarations, codes) => {
  const folder = project({ "added.d.ts": declarations, "main.ts": USE });
  expect(errorCodes(run(tsc7, [], folder))).toEqual(codes);
});

// Proves: You cannot add to a `type` alias (TS2300) or change a property's type (TS2717).
// Proves: A package with no types cannot be augmented (TS2665).
// Proves: `skipLibCheck` hides the errors of the previous two bullets in your own `.d.ts`, so check once with `tsc --skipLibCheck false`.
test.each([
  ["TS2300", augment("interface Mode { contrast: number }")],
  ["TS2717", augment("interface Palette { primary: number }")],
  ["TS2665", augment("const version: string;", "untyped")],
])("skipLibCheck hides %s", (code, declarations) => {
  const folder = project({ "added.d.ts": declarations, "main.ts": 'import "ui";' });
  expect(errorCodes(run(tsc7, ["--skipLibCheck", "false"], folder))).toEqual([code]);
  expect(run(tsc7, ["--skipLibCheck"], folder).status).toBe(0);
});

// Proves: In a `.ts` file, the wrong module name is reported (TS2664).
test("a misspelled module is TS2664 in a .ts file", () => {
  const folder = project({ "added.ts": augment(GRADIENT, "iu") });
  expect(errorCodes(run(tsc7, [], folder))).toEqual(["TS2664"]);
});

// Proves: If nothing changes, check that `tsc --listFilesOnly` lists your file. `include` skips a `theme.d.ts` that sits beside a `theme.ts`, so give it another name.
test("--listFilesOnly shows that theme.d.ts is skipped beside theme.ts", () => {
  const folder = project({ "theme.d.ts": augment(GRADIENT), "theme.ts": USE });
  expect(errorCodes(run(tsc7, [], folder))).toEqual(["TS2339"]);
  expect(run(tsc7, ["--listFilesOnly"], folder).output.match(/theme\.[\w.]+/g)).toEqual([
    "theme.ts",
  ]);
  writeFiles(folder, { "theme-types.d.ts": augment(GRADIENT) });
  expect(run(tsc7, [], folder).output).toBe("");
});

test("the page's Express declaration reaches a handler", () => {
  const page = readFileSync(join(repository, "skills/module-augmentation/SKILL.md"), "utf8");
  const declaration = /`(declare global \{ namespace Express[^`]+)`/.exec(page)?.[1];
  const source = `import express from "express";
    interface User { id: string }
    ${declaration}
    express().get("/", (request) => request.user?.id satisfies string | undefined);`;
  const folder = strictProject({ "main.ts": source }, ["@types/express"]);
  expect(run(tsc7, ["--skipLibCheck"], folder)).toMatchObject({ status: 0, output: "" });
});

test("a merged JSON.parse wins, except for calls that it does not match", () => {
  const folder = strictProject({
    "json.d.ts": "interface JSON { parse(text: string): unknown }",
    "main.ts": 'JSON.parse("1").id;\nJSON.parse("1", (_key, value) => value).id;',
  });
  expect(run(tsc7, [], folder).output.match(/main\.ts\(\d+/g)).toEqual(["main.ts(1"]);
});

// Proves: Declare the exports that you use, in a `.d.ts` with no top-level import or export.
test("a .d.ts that is not a module declares an untyped package", () => {
  const folder = project({
    "added.d.ts": 'declare module "untyped" { export const version: string; }',
    "main.ts": 'import { version } from "untyped";\nversion satisfies string;',
  });
  expect(run(tsc7, [], folder)).toMatchObject({ status: 0, output: "" });
});

// Proves: An `incremental` build can miss an edit to an augmentation. Delete the `.tsbuildinfo` file after such an edit.
test("an incremental build misses an edit to the React augmentation", () => {
  const folder = copyExamples("module-augmentation");
  linkPackages(folder, ["@types/react"]);
  const check = () => errorCodes(run(tsc7, ["--incremental", "--skipLibCheck"], folder));
  expect(check()).toEqual([]);

  const declarations = readFileSync(join(folder, "good/css-variables.d.ts"), "utf8");
  writeFiles(folder, { "good/css-variables.d.ts": declarations.replace("--charge", "--level") });
  expect(check()).toEqual([]);
  rmSync(join(folder, "tsconfig.tsbuildinfo"));
  expect(check()).toEqual(["TS2353"]);
});

// Proves: To publish an augmentation, write it in a `.ts` file, because `tsc` does not copy a `.d.ts` to `outDir`. Put `import "./theme.js"` for that file in your entry point. A named import is not enough if only a function body uses it, because the published declarations drop that import.
test("only an augmentation in a .ts file reaches outDir", () => {
  const folder = project({
    "ambient.d.ts": augment("interface Palette { shadow: string }"),
    "source.ts": `import "ui";\n${augment(GRADIENT)}\nexport function install() {}`,
  });
  expect(run(tsc7, ["--declaration"], folder).output).toBe("");
  expect(readdirSync(join(folder, "dist")).toSorted()).toEqual(["source.d.ts", "source.js"]);
  expect(readFileSync(join(folder, "dist/source.d.ts"), "utf8")).toContain("gradient");

  const consumerErrors = (entryPoint: string) => {
    writeFiles(folder, { "index.ts": entryPoint });
    run(tsc7, ["--declaration"], folder);
    const consumer = project({
      "node_modules/theme/index.d.ts": readFileSync(join(folder, "dist/index.d.ts")),
      "node_modules/theme/source.d.ts": readFileSync(join(folder, "dist/source.d.ts")),
      "main.ts": `import "theme";\n${USE}`,
    });
    return errorCodes(run(tsc7, [], consumer));
  };
  expect(consumerErrors("export {};")).toEqual(["TS2339"]);
  expect(consumerErrors('import "./source.js";')).toEqual([]);
  const named = 'import { install } from "./source.js";\nexport function start() { install(); }';
  expect(consumerErrors(named)).toEqual(["TS2339"]);
});

// Proves: An augmentation applies to the whole program, including a consumer's program if your published declarations import it.
test("a package's augmentation changes a consumer's unrelated file", () => {
  const folder = project({
    "node_modules/strict/index.d.ts": 'import "./json";',
    "node_modules/strict/json.d.ts":
      "export {};\ndeclare global { interface JSON { parse(text: string): unknown } }",
    "unrelated.ts": 'JSON.parse("1").id;',
  });
  expect(run(tsc7, [], folder).output).toBe("");
  writeFiles(folder, { "main.ts": 'import "strict";' });
  expect(run(tsc7, [], folder).output).toMatch(/^unrelated\.ts.*TS2571/);
});

// Proves: Build your own type from the package's instead.
test("a type of your own can add to an alias, or change a property", () => {
  const folder = project({
    "main.ts": `import type { Mode, Palette } from "ui";
      const mode: Mode & { contrast: number } = { dark: true, contrast: 2 };
      const palette: Omit<Palette, "primary"> & { primary: number } = { primary: 0xff };`,
  });
  expect(run(tsc7, [], folder)).toMatchObject({ status: 0, output: "" });
});

// Proves: If a package has separate types for `import` and `require`, an augmentation in an ES module reaches only the `import` types, and one in a CommonJS file only the `require` types. To reach both, write it in a `.d.mts` file and in a `.d.cts` file.
test("a dual package is augmented once for each format", () => {
  const types = "export interface Palette {}\nexport const palette: Palette;";
  const folder = strictProject({
    "node_modules/ui/package.json": { exports: { import: "./ui.mjs", require: "./ui.cjs" } },
    "node_modules/ui/ui.d.mts": types,
    "node_modules/ui/ui.d.cts": types,
    "added.d.mts": augment(GRADIENT),
    "modern.mts": USE,
    "legacy.cts": 'import ui = require("ui");\nui.palette.gradient;',
  });
  const check = () => run(tsc7, ["--module", "nodenext"], folder).output.trim();
  expect(check()).toMatch(/^legacy\.cts.*TS2339.*$/);
  writeFiles(folder, { "added.d.cts": augment(GRADIENT) });
  expect(check()).toBe("");
});

// Proves: In a `.ts` file, a plain import like Good's `import "react"` stays in the JavaScript, and fails at run time for a package that has only types. Write `import type {} from "pkg"` there.
test("a plain import of a package of types fails at run time, and import type merges", () => {
  const start = (opening: string) => {
    const folder = project({
      "package.json": { type: "module" },
      "main.ts": `${opening} "ui";
        declare module "ui" { ${GRADIENT} }
        type Merged = import("ui").Palette["primary" | "gradient"];`,
    });
    expect(run(tsc7, [], folder)).toMatchObject({ status: 0, output: "" });
    return run(node, ["dist/main.js"], folder);
  };
  expect(start("import").output).toContain("ERR_MODULE_NOT_FOUND");
  expect(start("import type {} from")).toMatchObject({ status: 0, output: "" });
});
