import { cpSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { expect, test } from "vitest";
import { copyExamples, writeFiles, type Files } from "../support/scratch.ts";
import { linkCommands, shell, shellFence } from "../support/skill-commands.ts";
import { errorCodes, repository, run, tsc7 } from "../support/tools.ts";

const SKILL = "module-by-module-migration";

function project(files: Files = {}): string {
  const folder = copyExamples(SKILL, "bad");
  writeFiles(folder, files);
  linkCommands(folder);
  return folder;
}

test("the list has each JavaScript file after those it imports", () => {
  const folder = project({
    "src/app.js": 'import "./report.js";\nimport "./legacy.cjs";',
    "src/report.js": 'import "./odometer.js";\nimport "./units.js";',
    "src/units.js": "export {};",
    "src/legacy.cjs": 'require("./rates.cjs");',
    "src/rates.cjs": "exports.perKm = 1;",
  });
  const { stdout } = shell(shellFence(SKILL, "--listFilesOnly"), folder);
  const files = stdout.trim().split("\n");
  expect(files.map((file) => basename(file))).toEqual([
    "odometer.js",
    "units.js",
    "report.js",
    "rates.cjs",
    "legacy.cjs",
    "app.js",
  ]);
});

test("the comparison passes added types and fails a changed expression", () => {
  const folder = project({ "src/expenses.ts": "export {};" });
  const config = readFileSync(join(folder, "tsconfig.json"), "utf8");
  writeFiles(folder, {
    "tsconfig.json": config.replace('"strict"', '"sourceMap": true, "strict"'),
  });
  const [before = "", after = ""] = shellFence(SKILL, "diff -r").split(/^#.*$/m);
  expect(shell(`git init -q && git add src\n${before}`, folder).status).toBe(0);

  const leaf = join(folder, "src/odometer.ts");
  cpSync(join(repository, "skills", SKILL, "examples/good/src/odometer.ts"), leaf);
  expect(shell(after, folder)).toMatchObject({ status: 0, output: "" });

  const refactored = readFileSync(leaf, "utf8").replace("trip.purpose", "trip.purpose.trim()");
  writeFiles(folder, { "src/odometer.ts": refactored });
  const changed = shell(after, folder);
  expect(changed.status).toBe(1);
  expect(changed.output).toContain("trim()");
});

test("a rename brings the errors of the table", () => {
  const source = `export class Claim { constructor() { this.total = 0; } }
    const options = {};
    options.currency = "EUR";
    function round(value, digits) {}
    round(1);
    /** @param {number} km */
    function miles(km) {}`;
  const loose = ["--noImplicitAny", "false"];
  const asJavaScript = project({ "src/claim.js": `// @ts-check\n${source}` });
  expect(run(tsc7, loose, asJavaScript).status).toBe(0);

  const renamed = project({ "src/claim.ts": source });
  expect(errorCodes(run(tsc7, loose, renamed))).toEqual(["TS2339", "TS2554"]);
  const { output } = run(tsc7, [], renamed);
  expect(output).toContain("Property 'total' does not exist on type 'Claim'");
  expect(output).toContain("Property 'currency' does not exist on type '{}'");
  expect(output).toContain("Expected 2 arguments, but got 1");
  expect(output).toContain("TS7006: Parameter 'km'");
});

test("what a rename can change in the output", () => {
  const folder = project({
    "src/claim.ts": `import { distance } from "./odometer.js";
      export class Claim { declare total: number; plain?: number; }`,
  });
  const built = (flags: string[]): string => {
    expect(run(tsc7, flags, folder).status).toBe(0);
    return readFileSync(join(folder, "dist/claim.js"), "utf8");
  };
  expect(built([])).toBe("export class Claim {\n    plain;\n}\n");
  expect(built(["--verbatimModuleSyntax"])).toContain("./odometer.js");
});
