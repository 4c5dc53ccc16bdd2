import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { globSync } from "tinyglobby";
import { expect, test } from "vitest";
import { copyExamples, writeFiles, type Files } from "../support/scratch.ts";
import { errorCodes, node, node24, run, tsc5, tsc6, tsc7, tsx } from "../support/tools.ts";

const CHIP = "985 112 003\n";
const LAYOUT = { module: "nodenext", rootDir: "src", outDir: "dist" };

function project(name: "bad" | "bad-layout" | "good", files: Files = {}): string {
  const folder = copyExamples("tsconfig-paths-and-layout", name);
  writeFiles(folder, files);
  return folder;
}

/** Lists `dist` and removes it, ready for the next build. */
function takeOutput(folder: string): string[] {
  const files = globSync("**", { cwd: join(folder, "dist") }).toSorted();
  rmSync(join(folder, "dist"), { recursive: true, force: true });
  return files;
}

test("a paths alias compiles and runs under tsx, and is not found once built", () => {
  const folder = project("bad");
  expect(run(tsx, ["src/main.ts"], folder).stdout).toBe(CHIP);
  expect(run(tsc7, [], folder).status).toBe(0);
  expect(run(node, ["dist/main.js"], folder).output).toContain(
    "Cannot find package '@shared/chip.js'",
  );
});

test("the alias stays in CommonJS output and in declarations", () => {
  const folder = project("bad", {
    "package.json": {},
    "src/main.ts": 'export { formatChip } from "@shared/chip";',
    "src/start.ts": "",
  });
  expect(run(tsc7, ["--declaration"], folder).status).toBe(0);
  expect(run(node, ["dist/main.js"], folder).output).toContain("Cannot find module '@shared/chip'");
  expect(readFileSync(join(folder, "dist/main.d.ts"), "utf8")).toContain("@shared/chip");
});

test.each([
  ["7", tsc7],
  ["6", tsc6],
  ["5.9", tsc5],
])("package imports build from clean on %s, and run", (_, tsc) => {
  const folder = project("good");
  expect(run(tsc, ["--strict", "--skipLibCheck"], folder).status).toBe(0);
  expect(run(node, ["dist/main.js"], folder).stdout).toBe(CHIP);
});

test("a run from source needs the condition, or it loads the old build", () => {
  const folder = project("good", {
    "dist/shared/chip.js": 'export const formatChip = () => "stale";',
  });
  for (const runner of [node24, tsx]) {
    expect(run(runner, ["src/main.ts"], folder).stdout).toBe("stale\n");
    expect(run(runner, ["--conditions=clinic-source", "src/main.ts"], folder).stdout).toBe(CHIP);
  }
});

test("a second config with a wider rootDir finds the aliases only through the condition", () => {
  const folder = project("good", {
    "tests/chip.ts": 'export { formatChip } from "#shared/chip";',
    "tsconfig.check.json": {
      extends: "./tsconfig.json",
      compilerOptions: { noEmit: true, rootDir: "." },
      include: ["src", "tests"],
    },
  });
  const check = ["-p", "tsconfig.check.json"];
  expect(errorCodes(run(tsc7, check, folder))).toEqual(["TS2307"]);
  expect(run(tsc7, [...check, "--customConditions", "clinic-source"], folder).status).toBe(0);
});

test("an alias that starts with #/ needs 6 and a recent Node", () => {
  const folder = project("good", {
    "package.json": { type: "module", imports: { "#/*": "./dist/*.js" } },
    "src/main.ts": 'export { formatChip } from "#/shared/chip";',
  });
  expect(errorCodes(run(tsc5, ["--noEmit", "--skipLibCheck"], folder))).toEqual(["TS2307"]);
  expect(run(tsc7, [], folder).status).toBe(0);
  expect(run(node24, ["dist/main.js"], folder).status).toBe(0);
});

test("7 has no baseUrl, and wants relative targets", () => {
  const configWith = (options: object): Files => ({
    "tsconfig.json": {
      compilerOptions: { ...LAYOUT, paths: { "@shared/*": ["src/shared/*"] }, ...options },
    },
  });
  expect(errorCodes(run(tsc7, [], project("bad", configWith({ baseUrl: "." }))))).toContain(
    "TS5102",
  );
  expect(errorCodes(run(tsc7, [], project("bad", configWith({}))))).toEqual(["TS5090"]);
});

test("without rootDir the layout depends on the compiler and on the other files", () => {
  const folder = project("bad-layout");
  expect(run(tsc5, ["--skipLibCheck"], folder).status).toBe(0);
  expect(takeOutput(folder)).toEqual(["remind.js"]);
  expect(run(tsc7, [], folder).output).toMatch(
    /TS5011: .*The 'rootDir' setting must be explicitly set/,
  );
  expect(takeOutput(folder)).toEqual(["src/jobs/remind.js"]);
  expect(run(tsc7, ["--rootDir", "src"], folder).status).toBe(0);
  expect(takeOutput(folder)).toEqual(["jobs/remind.js"]);

  writeFiles(folder, { "src/main.ts": "export {};" });
  run(tsc5, ["--skipLibCheck"], folder);
  expect(takeOutput(folder)).toEqual(["jobs/remind.js", "main.js"]);
});

test("a file outside rootDir is refused even under noEmit, until rootDir widens", () => {
  const folder = project("bad-layout", {
    "seed.ts": "export const pets = [];",
    "tsconfig.json": { compilerOptions: { rootDir: "src", outDir: "dist" } },
  });
  const check = ["--noEmit"];
  expect(run(tsc7, check, folder).output).toMatch(
    /TS6059: File '.*seed\.ts' is not under 'rootDir'/,
  );
  expect(run(tsc7, [...check, "--rootDir", "."], folder).status).toBe(0);
});

test("exclude does not stop an import, and lets outDir back in", () => {
  const folder = project("good", {
    "tsconfig.json": { compilerOptions: { ...LAYOUT, declaration: true }, exclude: ["src/shared"] },
  });
  expect(run(tsc7, ["--explainFiles"], folder).stdout).toMatch(
    /src\/shared\/chip\.ts\s+Imported via "#shared\/chip"/,
  );
  expect(run(tsc7, [], folder).output).toMatch(
    /TS5055: Cannot write file .* because it would overwrite input file/,
  );
});

test("tsc keeps stale output, copies only imported JSON, and trusts its build info", () => {
  const folder = project("good", {
    "dist/stale.js": "",
    "src/card.html": "<p></p>",
    "src/unused.json": {},
    "src/breeds.json": {},
    "src/main.ts": 'export { default } from "./breeds.json" with { type: "json" };',
  });
  expect(run(tsc7, ["--incremental"], folder).status).toBe(0);
  expect(takeOutput(folder)).toEqual(["breeds.json", "main.js", "shared/chip.js", "stale.js"]);
  expect(run(tsc7, ["--incremental"], folder).status).toBe(0);
  expect(takeOutput(folder)).toEqual([]);

  rmSync(join(folder, "tsconfig.tsbuildinfo"));
  run(tsc7, ["--incremental"], folder);
  expect(takeOutput(folder)).toContain("main.js");
});
