import { join } from "node:path";
import { expect, test } from "vitest";
import { copyExamples, scratch, writeFiles } from "../../support/scratch.ts";
import {
  FARE,
  project,
  mainImporting,
} from "../../support/skill-projects/run-typescript-in-node.ts";
import { errorCodes, node, node24, npm, run, tsc5, tsc6, tsc7, tsx } from "../../support/tools.ts";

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

// Proves: A project that is always built can import `./fares.js` to mean `fares.ts`, and does not need `rewriteRelativeImportExtensions`. `node src/main.ts` looks for a real `fares.js` and fails, so write `.ts` if you run the source.
test("a .js specifier works when built, and not when stripped", () => {
  const folder = project("good", mainImporting("./fares.js"));
  expect(run(tsc7, ["--rewriteRelativeImportExtensions", "false"], folder).status).toBe(0);
  expect(run(node, ["dist/main.js"], folder)).toMatchObject(FARE);
  expect(run(node24, ["src/main.ts"], folder).output).toContain("ERR_MODULE_NOT_FOUND");
});

test.each([
  [
    "an enum",
    "main.ts",
    "enum Deck { Car = 27 }\nconsole.log(Deck.Car);",
    "ERR_UNSUPPORTED_TYPESCRIPT_SYNTAX",
  ],
  [
    "a parameter property",
    "main.ts",
    "class Deck { constructor(public cars = 27) {} }\nconsole.log(new Deck().cars);",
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

// Proves: Node refuses to strip types from a file under `node_modules`, so publish JavaScript.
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

// Proves: The `"type"` in the nearest package.json tells Node whether a `.ts` or `.js` file is an ES module or CommonJS. If Node says "Cannot use import statement outside a module", set `"type": "module"`. If it says "exports is not defined in ES module scope", the output was built as CommonJS, so rebuild it with `nodenext`.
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
  expect(run(node24, ["src/main.ts"], folder)).toMatchObject(FARE);
  expect(run(tsc7, [], folder).status).toBe(0);
  expect(run(node, ["dist/main.js"], folder)).toMatchObject(FARE);
});

// Proves: ts-node crashes on TypeScript 7 with "Cannot read properties of undefined (reading 'fileExists')". Replace it with `node` or `tsx`.
test("ts-node crashes on 7, where its replacements run the same file", () => {
  const folder = copyExamples("run-typescript-in-node", "good");
  const install = ["install", "--no-audit", "ts-node@10.9", "typescript@7.1"];
  expect(run(npm, install, folder).status).toBe(0);
  expect(run(node, ["node_modules/ts-node/dist/bin.js", "src/main.ts"], folder).output).toContain(
    "Cannot read properties of undefined (reading 'fileExists')",
  );
  for (const runner of [node24, tsx])
    expect(run(runner, ["src/main.ts"], folder)).toMatchObject(FARE);
});

// Proves: Pass `new URL("./fares" + extname(import.meta.filename), import.meta.url)`, with `extname` from `node:path`. On Node 20, a worker cannot load `.ts` even under tsx, so build first.
test("a worker with the current file's ending starts from source and from dist", () => {
  const folder = project("good", {
    "src/fares.ts": "console.log(27);",
    "src/main.ts": `import { extname } from "node:path";
      import { Worker } from "node:worker_threads";
      new Worker(new URL("./fares" + extname(import.meta.filename), import.meta.url));`,
  });
  expect(run(node24, ["src/main.ts"], folder)).toMatchObject(FARE);
  expect(run(tsc7, ["--skipLibCheck"], folder).status).toBe(0);

  const elsewhere = scratch();
  const name = `node-${process.platform}-${process.arch}`;
  const install = ["install", "--prefix", ".", "--no-audit", `${name}@20`];
  expect(run(npm, install, elsewhere).status).toBe(0);
  const node20 = [join(elsewhere, "node_modules", name, "bin/node")] as const;
  expect(run(node20, [...tsx.slice(1), "src/main.ts"], folder).output).toContain(
    'Unknown file extension ".ts"',
  );
  expect(run(node20, ["dist/main.js"], folder)).toMatchObject(FARE);
});
