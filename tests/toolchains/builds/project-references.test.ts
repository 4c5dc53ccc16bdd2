import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import {
  linkedBakery,
  manifest,
  onlyPricing,
  packageConfig,
  PASSES,
  PRICING,
  PRICING_CONFIG,
  PRICING_MANIFEST,
  start,
  TILL_CONFIG,
  tsc,
} from "../../support/bakery-workspace.ts";
import { writeFiles } from "../../support/scratch.ts";
import { shell, shellFence } from "../../support/skill-commands.ts";
import { errorCodes, node, run } from "../../support/tools.ts";

test("each of the page's commands works on a fresh clone, and the result runs", () => {
  const outputs = shellFence("project-references", "tsc -b")
    .split("\n")
    .map((command) => {
      const folder = linkedBakery();
      expect(tsc(folder, command.replace(/^npx tsc | +#.*/g, ""))).toMatchObject(PASSES);
      return existsSync(join(folder, "packages/till/dist/main.js")) && start(folder);
    });
  expect(outputs).toEqual([false, "680\n", "680\n"]);
});

// Proves: Without `-b`, `tsc` does not build the projects in `references`, so `tsc --noEmit` at the root checks nothing and passes. Use `-b` in CI.
test("plain tsc at the root checks nothing", () => {
  const folder = linkedBakery(onlyPricing('export const price: number = "free";'));
  expect(tsc(folder, "--noEmit")).toMatchObject(PASSES);
  tsc(folder, "-p packages/till");
  expect(existsSync(join(folder, "packages/pricing/dist"))).toBe(false);
  expect(errorCodes(tsc(folder, "-b"))).toEqual(["TS2322"]);
});

// Proves: `tsc -b --noEmit` is refused on a fresh clone when a project with source files references another (TS6310). Use `--emitDeclarationOnly`, which writes no JavaScript.
test("a check needs declarations", () => {
  const folder = linkedBakery();
  expect(errorCodes(tsc(folder, "-b --noEmit"))).toEqual(["TS6310"]);
  expect(tsc(folder, "-b --emitDeclarationOnly")).toMatchObject(PASSES);
  expect(existsSync(join(folder, "packages/pricing/dist/index.js"))).toBe(false);
  expect(tsc(folder, "-b")).toMatchObject(PASSES);
  expect(start(folder)).toBe("680\n");
});

// Proves: If a reference is missing, the build passes once the other package has been built. After that package changes, `tsc -b` does not check its importer again, and misses new errors there. Add a reference for every workspace package that you import.
test("a missing reference hides a breaking change", () => {
  const folder = linkedBakery({ [TILL_CONFIG]: packageConfig() });
  tsc(folder, "-b packages/pricing");
  expect(tsc(folder, "-b")).toMatchObject(PASSES);
  writeFiles(folder, { [PRICING]: "export const renamed = 1;" });
  expect(tsc(folder, "-b")).toMatchObject(PASSES);
  expect(errorCodes(tsc(folder, "-b --force"))).toEqual(["TS2305"]);

  const referenced = linkedBakery();
  expect(tsc(referenced, "-b")).toMatchObject(PASSES);
  writeFiles(referenced, { [PRICING]: "export const renamed = 1;" });
  expect(errorCodes(tsc(referenced, "-b"))).toEqual(["TS2305"]);
});

// Proves: `references` is not inherited through `extends`. Repeat it in a package's second config, such as tsconfig.build.json.
test("a second config repeats its references", () => {
  const config = "packages/till/tsconfig.build.json";
  const folder = linkedBakery({ [config]: { extends: "./tsconfig.json" } });
  expect(errorCodes(tsc(folder, `-b ${config}`))).toEqual(["TS2307"]);
  const references = [{ path: "../pricing" }];
  writeFiles(folder, { [config]: { extends: "./tsconfig.json", references } });
  expect(tsc(folder, `-b ${config}`)).toMatchObject(PASSES);
});

// Proves: Keep the `.tsbuildinfo` file inside `dist`, under a name that does not start with a dot, so that `rm -rf dist/*` removes it too. If it outlives the output, `tsc -b` takes the package as up to date and writes nothing, until you pass `--force`.
test("a second build needs the build's record to go with dist", () => {
  const rebuilds = (folder: string, flags = "") => {
    tsc(folder, "-b packages/pricing");
    shell("rm -rf packages/pricing/dist/*", folder);
    expect(tsc(folder, `-b packages/pricing${flags}`)).toMatchObject(PASSES);
    return existsSync(join(folder, "packages/pricing/dist/index.js"));
  };
  const outside = linkedBakery({ [PRICING_CONFIG]: packageConfig({ tsBuildInfoFile: null }) });
  expect(rebuilds(linkedBakery())).toBe(true);
  const dotted = packageConfig({ tsBuildInfoFile: "dist/.tsbuildinfo" });
  expect(rebuilds(linkedBakery({ [PRICING_CONFIG]: dotted }))).toBe(false);
  expect(rebuilds(outside)).toBe(false);
  expect(rebuilds(outside, " --force")).toBe(true);
});

test("a package can export its source", () => {
  const folder = linkedBakery({
    [PRICING_MANIFEST]: manifest("pricing", { exports: "./src/index.ts" }),
    [PRICING]: "export const priceInPence = (loaves: number) => [0, 340, 680][loaves] + 0;",
    [TILL_CONFIG]: packageConfig(),
  });
  expect(tsc(folder, "-p packages/till")).toMatchObject(PASSES);
  const stricter = tsc(folder, "-p packages/till --skipLibCheck --noUncheckedIndexedAccess");
  expect(stricter.output).toMatch(/^packages\/pricing\/src\/index.ts.*TS2532/);
  // Later versions of Node strip types unless told not to.
  const flags = "typescript" in process.features ? ["--no-experimental-strip-types"] : [];
  const { output } = run(node, [...flags, "packages/till/dist/main.js"], folder);
  expect(output).toContain('Unknown file extension ".ts"');
});

// Proves: Code that imports a package by name runs the JavaScript in its `dist`, which `--emitDeclarationOnly` does not update. Run plain `tsc -b` before tests, or they run the old code.
test("a check leaves the old JavaScript in dist", () => {
  const folder = linkedBakery();
  tsc(folder, "-b");
  writeFiles(folder, { [PRICING]: "export const priceInPence = (loaves: number) => loaves;" });
  expect(tsc(folder, "-b --emitDeclarationOnly")).toMatchObject(PASSES);
  expect(start(folder)).toBe("680\n");
  expect(tsc(folder, "-b")).toMatchObject(PASSES);
  expect(start(folder)).toBe("2\n");
});

// Proves: `tsc -b` does not delete the output of a source file that you renamed or removed, so imports of the old file still pass. Delete `dist` and build again.
test("a renamed file's output stays in dist", () => {
  const folder = linkedBakery();
  tsc(folder, "-b");
  shell("mv packages/pricing/src/index.ts packages/pricing/src/prices.ts", folder);
  expect(tsc(folder, "-b")).toMatchObject(PASSES);
  shell("rm -rf packages/*/dist", folder);
  expect(errorCodes(tsc(folder, "-b"))).toEqual(["TS2307"]);
});

test("an app with no declarations drops declarationMap, and is checked by plain -b", () => {
  const app = (options: object) =>
    linkedBakery({ [TILL_CONFIG]: packageConfig({ composite: false, ...options }, "pricing") });
  expect(errorCodes(tsc(app({}), "-b"))).toEqual(["TS5069"]);
  const folder = app({ declarationMap: false, noEmit: true });
  expect(errorCodes(tsc(folder, "-b --emitDeclarationOnly"))).toEqual(["TS5069"]);
  expect(tsc(folder, "-b")).toMatchObject(PASSES);
});
