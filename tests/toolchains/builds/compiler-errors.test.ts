// The causes that lie in what is installed, and in how an import is resolved.
import { existsSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import {
  app,
  config,
  example,
  fixedBy,
  nodenext,
  PACKAGE,
  refused,
  TYPES,
  USE,
} from "../../support/error-causes.ts";
import { messageChecker } from "../../support/error-pages.ts";
import { npmOffline, npmStep, pack } from "../../support/local-packages.ts";
import { scratch, writeFiles } from "../../support/scratch.ts";
import { run, tsc5, tsc7 } from "../../support/tools.ts";

const SKILL = "compiler-errors";

test("TS2307: a package that is not installed, or was skipped as a dev dependency", () => {
  const folder = app(USE);
  const output = refused(folder, ["TS2307"]);
  expect(messageChecker(SKILL, "TS2307")("TS2307: an import cannot be found", output)).toEqual([]);
  expect(npmOffline(["ls", "postcodes"], folder).output).toContain("(empty)");
  expect(run(tsc7, ["--traceResolution"], folder).output).toContain("node_modules");

  const postcodes = pack(
    scratch({ "package.json": { name: "postcodes", version: "1.0.0" }, "index.d.ts": TYPES }),
  );
  writeFiles(folder, { "package.json": { name: "app", devDependencies: { postcodes } } });
  const production = { NODE_ENV: "production" };
  expect(npmOffline(["install"], folder, production).status).toBe(0);
  refused(folder, ["TS2307"]);
  npmOffline(["ci", "--include=dev"], folder, production);
  fixedBy(folder);
});

test("TS2307: a package of types alone", () => {
  const folder = app('import type { Point } from "geojson";');
  refused(folder, ["TS2307"]);
  fixedBy(folder, { "node_modules/@types/geojson/index.d.ts": "export interface Point {}" });
});

test("TS2307: exports hides a file, and node10 does not read exports", () => {
  const folder = app('import { lookup } from "postcodes/dist/format.js";', {
    [`${PACKAGE}/package.json`]: { exports: { "./format": "./dist/format.js" } },
    [`${PACKAGE}/dist/format.d.ts`]: TYPES,
  });
  refused(folder, ["TS2307"]);
  fixedBy(folder, { "app.ts": 'import { lookup } from "postcodes/format";' });

  writeFiles(folder, config({ module: "commonjs" }));
  expect(refused(folder, ["TS2307"], tsc5)).toContain("There are types at");
  writeFiles(folder, config({ module: "preserve", moduleResolution: "node" }));
  refused(folder, ["TS2307"], tsc5);
  fixedBy(folder, nodenext, tsc5);
});

test("TS2307: an alias belongs in the config that includes the file", () => {
  const paths = { "@/*": ["./src/*"], "src/*": ["./src/*"] };
  const folder = app('import { lookup } from "@/prices";\nimport * as all from "src/prices";', {
    "src/prices.ts": TYPES,
    "tsconfig.root.json": { files: [], references: [{ path: "." }], compilerOptions: { paths } },
  });
  expect(run(tsc7, ["-b", "tsconfig.root.json"], folder).output).toContain("TS2307");
  fixedBy(folder, config({ paths }));
});

test("TS2307: an image and a stylesheet", () => {
  const folder = app('import logo from "./logo.png";\nimport "./theme.css";', {
    "logo.png": "",
    "theme.css": "",
  });
  refused(folder, ["TS2307", "TS2882"]);
  fixedBy(folder, { "assets.d.ts": `${example("assets.d.ts")}declare module "*.css" {}` });
});

test("TS2307: a name in another case, where the file system tells them apart", ({ skip }) => {
  const folder = app('import { lookup } from "./Prices";', { "prices.ts": TYPES });
  skip(existsSync(join(folder, "Prices.ts")), "this file system ignores case");
  refused(folder, ["TS2307"]);
  renameSync(join(folder, "prices.ts"), join(folder, "Prices.ts"));
  fixedBy(folder);
});

test("TS2307, TS2305, TS7016: a workspace package that is unbuilt, stale or has no types", () => {
  const library = (options: object) => ({
    compilerOptions: { lib: ["es5"], types: [], rootDir: "src", outDir: "dist", ...options },
  });
  const folder = app(USE, {
    "package.json": { name: "app", workspaces: ["lib"] },
    ...config({}, { files: ["app.ts"] }),
    "lib/package.json": { name: "postcodes", version: "1.0.0", exports: "./dist/index.js" },
    "lib/tsconfig.json": library({}),
    "lib/src/index.ts": "export const version = 1;",
  });
  npmStep(["install"], folder);
  refused(folder, ["TS2307"]);
  run(tsc7, ["-p", "lib"], folder);
  refused(folder, ["TS7016"]);

  run(tsc7, ["-p", "lib", "--declaration"], folder);
  writeFiles(folder, { "lib/src/index.ts": "export const lookup = (code: string) => code;" });
  refused(folder, ["TS2305"]);

  writeFiles(folder, {
    "lib/tsconfig.json": library({ composite: true }),
    ...config({}, { files: ["app.ts"], references: [{ path: "lib" }] }),
  });
  expect(run(tsc7, ["-b"], folder)).toMatchObject({ status: 0, output: "" });
});

test("TS2834, TS2835: a relative import with no extension", () => {
  const imports = (file: string, shop: string) =>
    `import * as prices from "${file}";\nimport * as shop from "${shop}";`;
  const files = { ...nodenext, "prices.ts": TYPES, "shop/index.ts": TYPES };
  const folder = app(imports("./prices", "./shop"), files);
  refused(folder, ["TS2834", "TS2835"]);
  fixedBy(folder, { "app.ts": imports("./prices.js", "./shop/index.js") });
});

test("TS2345, TS2769: two copies of one package", () => {
  const plugin = "export declare class Plugin { private id; }";
  const folder = app(
    `import { Plugin } from "host";
import { minify } from "minify";
declare function add(plugin: Plugin): void;
add(minify);
declare function start(port: number): void;
declare function start(options: { plugins: Plugin[] }): void;
start({ plugins: [minify] });`,
    {
      "package.json": { name: "app", dependencies: { host: "^1.1.0", minify: "1.0.0" } },
      "node_modules/host/package.json": { name: "host", version: "1.1.0" },
      "node_modules/host/index.d.ts": plugin,
      "node_modules/minify/package.json": {
        name: "minify",
        version: "1.0.0",
        dependencies: { host: "^1.0.0" },
      },
      "node_modules/minify/index.d.ts": 'export const minify: import("host").Plugin;',
      "node_modules/minify/node_modules/host/package.json": { name: "host", version: "1.0.0" },
      "node_modules/minify/node_modules/host/index.d.ts": plugin,
    },
  );
  expect(refused(folder, ["TS2345", "TS2769"])).toMatch(
    /TS2345.*minify\/node_modules\/host[^]*TS2769[^]*minify\/node_modules\/host/,
  );
  expect(npmStep(["explain", "host"], folder).output).toContain("from minify@1.0.0");
  // three-versions-types.test.ts shows that `npm dedupe` does this.
  rmSync(join(folder, "node_modules/minify/node_modules"), { recursive: true });
  fixedBy(folder);
});

test("TS2339: without strictNullChecks, a boolean tag needs a comparison", () => {
  const reading = (
    test: string,
  ) => `declare const upload: { ok: true } | { ok: false; reason: string };
    export const reason = ${test} ? "" : upload.reason;`;
  const folder = app(reading("upload.ok"), config({ strict: false }));
  refused(folder, ["TS2339"]);
  fixedBy(folder, { "app.ts": reading("upload.ok === true") });
});
