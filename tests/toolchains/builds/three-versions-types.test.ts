import { rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { writeFiles } from "../../support/scratch.ts";
import { strictProject } from "../../support/strict-project.ts";
import { errorCodes, node, run, tsc5, tsc6, tsc7 } from "../../support/tools.ts";

function withDeclarations(declarations: string, use = ""): string {
  return strictProject({
    "node_modules/tides/index.d.ts": declarations,
    "app.ts": `import { next } from "tides";\n${use}`,
  });
}

// Proves: `skipLibCheck` hides errors inside `.d.ts` files, including the one for `module Foo {}`, but the compiler still reports syntax that it cannot parse. With the option on, a type name that the compiler cannot find in a `.d.ts` silently becomes `any`. To see the hidden errors, run `tsc --skipLibCheck false`.
test("skipLibCheck turns an unknown name into any, and still reports syntax", () => {
  const unknown = withDeclarations("export const next: NewerType;", "next.anything;");
  expect(errorCodes(run(tsc7, ["--skipLibCheck", "false"], unknown))).toEqual(["TS2304"]);
  expect(run(tsc7, ["--skipLibCheck"], unknown).status).toBe(0);

  const outdated = withDeclarations("export module next { const port: string; }");
  expect(run(tsc7, ["--skipLibCheck"], outdated).status).toBe(0);

  const unparsed = withDeclarations("export const next: 1;\ntype T = newer string;");
  expect(run(tsc7, ["--skipLibCheck"], unparsed).output).toContain("TS1005: ';' expected");
});

test("old declarations stop compiling from 6", () => {
  const folder = withDeclarations("export module next { const port: string; }");
  expect(run(tsc5, ["--lib", "es5"], folder).status).toBe(0);
  expect(errorCodes(run(tsc6, ["--lib", "es5"], folder))).toEqual(["TS1540"]);
  expect(errorCodes(run(tsc7, [], folder))).toEqual(["TS1540"]);
});

test("two copies clash over their globals", () => {
  const folder = strictProject({
    "old.d.ts": "declare var datum: string;\ndeclare const port: string;",
    "new.d.ts": "declare var datum: number;\ndeclare const port: string;",
  });
  expect(errorCodes(run(tsc7, [], folder))).toEqual(["TS2403", "TS2451"]);
});

// Proves: Once a library ships its own declarations, imports use those and ignore the `@types` package. The exception is a library whose package.json has an `exports` field that does not lead to its declarations.
test("a library's own declarations win over @types", () => {
  const folder = withDeclarations('export const next: "own";', 'next satisfies "own";');
  writeFiles(folder, { "node_modules/@types/tides/index.d.ts": 'export const next: "leftover";' });
  expect(run(tsc7, [], folder)).toMatchObject({ status: 0, output: "" });

  writeFiles(folder, {
    "node_modules/tides/package.json": { types: "index.d.ts", exports: "./main.js" },
    "node_modules/tides/main.js": "",
  });
  expect(run(tsc7, [], folder).output).toContain(`Type '"leftover"' does not satisfy`);
});

/** One version of a package whose class has a private member. */
function tidesAt(path: string, version: string) {
  return {
    [`${path}/package.json`]: { name: "tides", version },
    [`${path}/index.d.ts`]: "export class Station { private id; }",
    [`${path}/index.js`]: "exports.Station = class {};",
  };
}

const NESTED = "node_modules/charts/node_modules/tides";
const TWO_COPIES = { ...tidesAt("node_modules/tides", "3.0.0"), ...tidesAt(NESTED, "2.4.0") };

// Proves: When two copies make an overloaded call fail (TS2769), TypeScript 7 explains only the last overload. The message can then blame an unrelated parameter type and show neither path. The call compiles once one copy is left.
test("two copies are TS2769 at an overloaded call, and 7 may name neither", () => {
  const folder = strictProject({
    ...TWO_COPIES,
    "node_modules/charts/index.d.ts": `import { Station } from "tides";
      export function plot(at: Station): void;
      export function plot(port: string): void;`,
    "app.ts": `import { plot } from "charts";
      import { Station } from "tides";
      plot(new Station());`,
  });
  const native = run(tsc7, [], folder).output;
  expect(native).toContain("TS2769: No overload matches this call");
  expect(native).toContain("'Station' is not assignable to parameter of type 'string'");
  expect(native).not.toContain("node_modules");

  const classic = run(tsc6, ["--lib", "es5", "--skipLibCheck"], folder).output;
  expect(classic).toContain("TS2769: No overload matches this call");
  expect(classic).toContain(NESTED);

  rmSync(join(folder, NESTED), { recursive: true });
  expect(run(tsc7, [], folder)).toMatchObject({ status: 0, output: "" });
});

// Proves: Two copies of a library are also two classes at run time, so `instanceof` fails across them. A cast silences the compiler and leaves that fault in place.
test("a cast between two copies compiles, and instanceof still fails", () => {
  const folder = strictProject({
    ...TWO_COPIES,
    "node_modules/charts/index.d.ts": `import { Station } from "tides";
      export function isStation(at: Station): boolean;`,
    "node_modules/charts/index.js": `const { Station } = require("tides");
      exports.isStation = (at) => at instanceof Station;`,
    "app.mts": `import { isStation } from "charts";
      import { Station } from "tides";
      if (!isStation(new Station() as never)) throw new Error("Not a station");`,
  });
  expect(run(tsc7, [], folder).output).toBe("");
  expect(run(node, ["dist/app.mjs"], folder).output).toMatch(/^Error: Not a station/m);
});
