import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import {
  FARE,
  project,
  mainImporting,
} from "../../support/skill-projects/run-typescript-in-node.ts";
import { errorCodes, node, run, tsc7, tsx } from "../../support/tools.ts";

test("an import with no extension passes tsc and tsx, and only nodenext sees the crash coming", () => {
  const folder = project("bad");
  expect(run(tsc7, [], folder).status).toBe(0);
  expect(run(tsx, ["src/main.ts"], folder)).toMatchObject(FARE);
  expect(run(node, ["dist/main.js"], folder).output).toContain(
    "[ERR_MODULE_NOT_FOUND]: Cannot find module",
  );
  expect(run(tsc7, ["--module", "nodenext"], folder).output).toMatch(
    /TS2835: Relative import paths need explicit file extensions.*Did you mean '.\/fares.js'/,
  );
});

test("a folder is not its index file", () => {
  const folder = project("bad", {
    ...mainImporting("./pricing"),
    "src/pricing/index.ts": 'export * from "../fares.js";',
  });
  expect(errorCodes(run(tsc7, ["--module", "nodenext"], folder))).toEqual(["TS2834"]);
  expect(run(node, ["dist/main.js"], folder).output).toContain("ERR_UNSUPPORTED_DIR_IMPORT");
});

// Proves: The error on a `.ts` import suggests `allowImportingTsExtensions`, but the compiler refuses that option by itself in a project that emits JavaScript (TS5096). Set `rewriteRelativeImportExtensions` instead.
test("a .ts specifier needs the rewrite in a project that emits", () => {
  const folder = project("good");
  expect(run(tsc7, ["--skipLibCheck"], folder).status).toBe(0);
  const off = ["--rewriteRelativeImportExtensions", "false"];
  expect(run(tsc7, off, folder).output).toContain(
    "TS5097: An import path can only end with a '.ts' extension when 'allowImportingTsExtensions' is enabled",
  );
  expect(errorCodes(run(tsc7, [...off, "--allowImportingTsExtensions"], folder))).toEqual([
    "TS5096",
  ]);
});

// Proves: `rewriteRelativeImportExtensions` does not change a path given to `new Worker()`, so `./fares.ts` is not found in `dist`.
test("the rewrite skips the path of a worker", () => {
  const folder = project("good", {
    "src/main.ts": `import { Worker } from "node:worker_threads";
      import "./fares.ts";
      new Worker(new URL("./fares.ts", import.meta.url));`,
  });
  expect(run(tsc7, ["--skipLibCheck"], folder).status).toBe(0);
  expect(readFileSync(join(folder, "dist/main.js"), "utf8")).toContain('import "./fares.js"');
  expect(run(node, ["dist/main.js"], folder).output).toMatch(/Cannot find module .*fares\.ts/);
});

// Proves: An ES module has no `__dirname` or `require`, though `@types/node` lets both compile. Use `import.meta.dirname` and `createRequire(import.meta.url)`.
test("CommonJS's variables compile in an ES module, where only their replacements exist", () => {
  const folder = project("good", {
    "src/dirname.ts": "console.log(__dirname);",
    "src/require.ts": 'require("node:os");',
    "src/main.ts": `import { createRequire } from "node:module";
      createRequire(import.meta.url)("node:os");
      console.log(import.meta.dirname);`,
  });
  expect(run(tsc7, ["--skipLibCheck"], folder).status).toBe(0);
  for (const file of ["dist/dirname.js", "dist/require.js"]) {
    expect(run(node, [file], folder).output).toContain("is not defined in ES module scope");
  }
  expect(run(node, ["dist/main.js"], folder).stdout).toMatch(/dist\n$/);
});

// Proves: In an ES module, the compiler refuses a JSON import that lacks `with { type: "json" }` (TS1543), and a named import from JSON (TS1544). Import the default, with that attribute.
test("JSON needs an attribute, and a default import", () => {
  const folder = project("good", {
    "src/fare.json": { total: 27 },
    "src/bare.ts": 'import fare from "./fare.json";',
    "src/named.ts": 'import { total } from "./fare.json" with { type: "json" };',
    "src/main.ts":
      'import fare from "./fare.json" with { type: "json" };\nconsole.log(fare.total);',
  });
  expect(errorCodes(run(tsc7, [], folder))).toEqual(["TS1543", "TS1544"]);
  expect(run(node, ["dist/main.js"], folder)).toMatchObject(FARE);
});
