import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { copyExamples, scratch } from "../../support/scratch.ts";
import {
  NOT_VERBATIM,
  MISSING,
  UNMARKED,
  BARREL,
  project,
} from "../../support/skill-projects/type-only-imports.ts";
import { errorCodes, node, node24, rootTool, run, tsc7 } from "../../support/tools.ts";

const oxlint = rootTool("oxlint/bin/oxlint");
const FIX = ["--fix", "-A", "all", "-D", "typescript/consistent-type-imports"];

test("unmarked types survive a tsc build and crash when stripped, which the option foresees", () => {
  const folder = project({ "log.ts": UNMARKED, "index.ts": BARREL });
  expect(run(tsc7, [...NOT_VERBATIM, "--noEmit", "false", "--outDir", "dist"], folder).status).toBe(
    0,
  );
  for (const name of ["log", "index"]) {
    expect(run(node, [`dist/${name}.js`], folder)).toMatchObject({ status: 0, output: "" });
    expect(run(node24, [`${name}.ts`], folder).output).toContain(MISSING);
  }
  const { output } = run(tsc7, [], folder);
  expect(output).toContain(
    "TS1484: 'Reading' is a type and must be imported using a type-only import when 'verbatimModuleSyntax' is enabled",
  );
  expect(output).toContain(
    "TS1205: Re-exporting a type when 'verbatimModuleSyntax' is enabled requires using 'export type'",
  );
});

test("when stripped, an inline type loads the module and import type does not", () => {
  const folder = copyExamples("type-only-imports");
  expect(run(node24, ["bad/label.ts"], folder).stdout).toBe("Opening the serial port\n");
  expect(run(node24, ["good/main.ts"], folder).stdout).toBe("true\n");
});

// Proves: The compiler accepts a plain import of a class that is used only in annotations, because a class is also a value. That import loads the module, and in an import cycle it can throw "Cannot access 'X' before initialization". Mark it with `import type` too.
test("a class used as a type closes a cycle unnoticed, and the lint fix opens it", () => {
  const folder = project({
    "device.ts": 'import { Vent } from "./vent.ts";\nexport class Device { vent?: Vent }',
    "vent.ts": 'import { Device } from "./device.ts";\nexport class Vent extends Device {}',
  });
  expect(run(tsc7, [], folder).status).toBe(0);
  expect(run(node24, ["device.ts"], folder).output).toContain(
    "Cannot access 'Device' before initialization",
  );
  run(oxlint, [...FIX, "device.ts", "vent.ts"], folder);
  expect(run(node24, ["device.ts"], folder).status).toBe(0);
});

test("the lint fix leaves only re-exported names to do by hand", () => {
  const folder = project({
    "log.ts": UNMARKED,
    "index.ts": BARREL,
    "both.ts": `${UNMARKED}\nexport { Reading };`,
  });
  run(oxlint, [...FIX, "log.ts", "index.ts", "both.ts"], folder);
  expect(errorCodes(run(tsc7, [], folder))).toEqual(["TS1205", "TS1484"]);
  expect(run(node24, ["log.ts"], folder)).toMatchObject({ status: 0, stdout: "" });
});

test("the lint fix marks an injected class too", () => {
  const folder = scratch({
    "tsconfig.json": {
      compilerOptions: { experimentalDecorators: true, emitDecoratorMetadata: true },
    },
    "main.ts": `import { Vent } from "./vent.js";
      declare const injectable: ClassDecorator;
      @injectable export class Greenhouse { constructor(vent: Vent) {} }`,
  });
  run(oxlint, [...FIX, "main.ts"], folder);
  expect(readFileSync(join(folder, "main.ts"), "utf8")).toContain("import type { Vent }");
});
