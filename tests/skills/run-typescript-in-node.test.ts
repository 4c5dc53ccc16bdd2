import { expect, test } from "vitest";
import { copyExamples, linkPackages, writeFiles, type Files } from "../support/scratch.ts";
import { errorCodes, node, node24, run, tsc5, tsc6, tsc7, tsx } from "../support/tools.ts";

const FARE = { status: 0, stdout: "27\n" };

function project(side: "bad" | "good", files: Files = {}): string {
  const folder = copyExamples("run-typescript-in-node", side);
  linkPackages(folder, ["@types/node"]);
  writeFiles(folder, files);
  return folder;
}

function mainImporting(specifier: string): Files {
  return {
    "src/main.ts": `import { ferryFare } from "${specifier}";\nconsole.log(ferryFare(2, 1));`,
  };
}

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

test("the good source runs stripped and under tsx, neither of which checks types", () => {
  const folder = project("good", {
    "src/wrong.ts": 'const fare: number = "free";\nconsole.log(fare);',
  });
  for (const runner of [node24, tsx]) {
    expect(run(runner, ["src/main.ts"], folder)).toMatchObject(FARE);
    expect(run(runner, ["src/wrong.ts"], folder).stdout).toBe("free\n");
  }
  expect(errorCodes(run(tsc7, ["--noEmit"], folder))).toEqual(["TS2322"]);
});

test.each([
  ["7", tsc7],
  ["6", tsc6],
  ["5.9", tsc5],
])("the good source runs once built by %s", (_, tsc) => {
  const folder = project("good");
  expect(run(tsc, ["--skipLibCheck"], folder).status).toBe(0);
  expect(run(node, ["dist/main.js"], folder)).toMatchObject(FARE);
});

test("a Node that does not strip types reports the extension", () => {
  expect(run(node24, ["--no-strip-types", "src/main.ts"], project("good")).output).toContain(
    '[ERR_UNKNOWN_FILE_EXTENSION]: Unknown file extension ".ts"',
  );
});

test("a .js specifier works when built, and not when stripped", () => {
  const folder = project("good", mainImporting("./fares.js"));
  expect(run(tsc7, ["--rewriteRelativeImportExtensions", "false"], folder).status).toBe(0);
  expect(run(node, ["dist/main.js"], folder)).toMatchObject(FARE);
  expect(run(node24, ["src/main.ts"], folder).output).toContain("ERR_MODULE_NOT_FOUND");
});

test("a .ts specifier needs the rewrite in a project that emits", () => {
  const folder = project("good");
  const off = ["--rewriteRelativeImportExtensions", "false"];
  expect(run(tsc7, off, folder).output).toContain(
    "TS5097: An import path can only end with a '.ts' extension when 'allowImportingTsExtensions' is enabled",
  );
  expect(errorCodes(run(tsc7, [...off, "--allowImportingTsExtensions"], folder))).toEqual([
    "TS5096",
  ]);
});

test("the rewrite skips the path of a worker", () => {
  const folder = project("good", {
    "src/main.ts": `import { Worker } from "node:worker_threads";
      new Worker(new URL("./fares.ts", import.meta.url));`,
  });
  expect(run(tsc7, ["--skipLibCheck"], folder).status).toBe(0);
  expect(run(node, ["dist/main.js"], folder).output).toMatch(/Cannot find module .*fares\.ts/);
});

test.each([
  [
    "an enum",
    "main.ts",
    "enum Deck { Car = 27 }\nconsole.log(Deck.Car);",
    "ERR_UNSUPPORTED_TYPESCRIPT_SYNTAX",
  ],
  [
    "a decorator",
    "main.ts",
    "const log = () => console.log(27);\n@log class Ferry {}",
    "SyntaxError",
  ],
  [
    "JSX",
    "main.tsx",
    "const React = { createElement: () => 27 };\nconsole.log(<b />);",
    "ERR_UNKNOWN_FILE_EXTENSION",
  ],
  [
    "paths",
    "main.ts",
    'import { ferryFare } from "@/fares.ts";\nconsole.log(ferryFare(2, 1));',
    "ERR_MODULE_NOT_FOUND",
  ],
])("tsx runs %s, and type stripping does not", (_, file, source, message) => {
  const folder = project("good", {
    [file]: source,
    "tsconfig.json": { compilerOptions: { target: "es2023", paths: { "@/*": ["./src/*"] } } },
  });
  expect(run(node24, [file], folder).output).toContain(message);
  expect(run(tsx, [file], folder)).toMatchObject(FARE);
});

test("Node does not strip a dependency", () => {
  const folder = project("good", {
    "node_modules/tides/package.json": { type: "module", exports: "./index.ts" },
    "node_modules/tides/index.ts": "export const metres: number = 4;",
    "src/main.ts": 'import "tides";',
  });
  expect(run(node24, ["src/main.ts"], folder).output).toContain(
    "ERR_UNSUPPORTED_NODE_MODULES_TYPE_STRIPPING",
  );
});

test("nodenext emits to match the package's type, and stripping converts nothing", () => {
  const folder = project("good", { "package.json": { type: "commonjs" } });
  expect(run(node24, ["src/main.ts"], folder).output).toContain(
    "Cannot use import statement outside a module",
  );
  expect(run(tsc7, ["--verbatimModuleSyntax", "false"], folder).status).toBe(0);
  expect(run(node, ["dist/main.js"], folder)).toMatchObject(FARE);

  writeFiles(folder, { "package.json": {} });
  expect(run(node24, ["src/main.ts"], folder)).toMatchObject(FARE);
  expect(errorCodes(run(tsc7, ["--noEmit"], folder))).toContain("TS1295");

  writeFiles(folder, { "package.json": { type: "module" } });
  expect(run(node, ["dist/main.js"], folder).output).toContain(
    "exports is not defined in ES module scope",
  );
});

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
