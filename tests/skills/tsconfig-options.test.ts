import { rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { copyExamples, scratch, writeFiles, type Files } from "../support/scratch.ts";
import { errorCodes, run, tsc5, tsc6, tsc7 } from "../support/tools.ts";

const UNTYPED = "export const kilobytes = (bytes) => bytes / 1024;";

function baselineWith(files: Files): string {
  const folder = copyExamples("tsconfig-options", "good");
  rmSync(join(folder, "build.ts"));
  writeFiles(folder, files);
  return folder;
}

test("--showConfig reveals the inherited flag that beats strict", () => {
  const folder = copyExamples("tsconfig-options", "bad");
  const shown: unknown = JSON.parse(
    run(tsc7, ["-p", "tsconfig.json", "--showConfig"], folder).stdout,
  );
  expect(shown).toMatchObject({
    compilerOptions: { strict: true, noImplicitAny: false },
    files: ["./build.ts"],
  });
  expect(run(tsc7, ["--noEmit"], folder).status).toBe(0);
});

test("an empty array is never[] until noImplicitAny joins strictNullChecks", () => {
  const folder = copyExamples("tsconfig-options", "bad");
  writeFiles(folder, { "build.ts": "let rows = [];\nrows.push(1);" });
  expect(run(tsc7, ["--noEmit"], folder).output).toMatch(/TS2345.*parameter of type 'never'/);
  expect(run(tsc7, ["--noEmit", "--noImplicitAny"], folder).status).toBe(0);
});

test("an empty config is strict from 6, which --showConfig does not say", () => {
  const folder = scratch({ "tsconfig.json": {}, "size.ts": UNTYPED });
  expect(run(tsc5, ["--noEmit"], folder).status).toBe(0);
  expect(errorCodes(run(tsc6, ["--noEmit"], folder))).toEqual(["TS7006"]);
  expect(errorCodes(run(tsc7, ["--noEmit"], folder))).toEqual(["TS7006"]);
  expect(run(tsc7, ["--showConfig"], folder).stdout).not.toContain("strict");
  expect(run(tsc7, ["--noEmit", "--strict", "false"], folder).status).toBe(0);
});

test("naming a file bypasses the config on 5.9 and is refused on 6 and 7", () => {
  const folder = baselineWith({ "size.ts": UNTYPED });
  expect(run(tsc5, ["--noEmit", "size.ts"], folder).status).toBe(0);
  expect(errorCodes(run(tsc6, ["--noEmit", "size.ts"], folder))).toEqual(["TS5112"]);
  expect(errorCodes(run(tsc7, ["--noEmit", "size.ts"], folder))).toEqual(["TS5112"]);
});

test("a root of references checks nothing without -b", () => {
  const folder = scratch({
    "tsconfig.json": { files: [], references: [{ path: "app" }] },
    "app/tsconfig.json": { compilerOptions: { composite: true, strict: true } },
    "app/size.ts": UNTYPED,
  });
  expect(run(tsc7, [], folder).status).toBe(0);
  expect(errorCodes(run(tsc7, ["-b"], folder))).toEqual(["TS7006"]);
});

test("skipLibCheck skips the project's own declarations", () => {
  const folder = baselineWith({ "env.d.ts": "declare const loader: Misspelled;" });
  expect(run(tsc7, ["--noEmit"], folder).status).toBe(0);
  expect(errorCodes(run(tsc7, ["--noEmit", "--skipLibCheck", "false"], folder))).toEqual([
    "TS2304",
  ]);
});

test.each([
  ["noImplicitOverride", "class A { run() {} }\nclass B extends A { run() {} }", "TS4114"],
  [
    "noFallthroughCasesInSwitch",
    "switch (Date.now()) { case 1: Date.now(); case 2: break; }",
    "TS7029",
  ],
  ["verbatimModuleSyntax", 'import { Mode } from "./mode.js";', "TS1484"],
  ["exactOptionalPropertyTypes", '(signal?: AbortSignal) => fetch("/", { signal });', "TS2379"],
  ["erasableSyntaxOnly", "enum Level { Debug }", "TS1294"],
])("the baseline's %s adds a check that strict lacks", (option, source, code) => {
  const folder = baselineWith({ "main.ts": source, "mode.ts": "export type Mode = string;" });
  expect(errorCodes(run(tsc7, ["--noEmit"], folder))).toEqual([code]);
  expect(run(tsc7, ["--noEmit", `--${option}`, "false"], folder).status).toBe(0);
});

test("the baseline keeps files out of one global scope, with a bundler's module too", () => {
  const folder = baselineWith({ "a.ts": "const entry = 1;", "b.ts": "const entry = 2;" });
  const bundled = ["--noEmit", "--module", "preserve"];
  expect(run(tsc7, bundled, folder).status).toBe(0);
  expect(errorCodes(run(tsc7, [...bundled, "--moduleDetection", "auto"], folder))).toEqual([
    "TS2451",
  ]);
});
