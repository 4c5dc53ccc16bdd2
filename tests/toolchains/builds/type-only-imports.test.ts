import { expect, test } from "vitest";
import { scratch, writeFiles } from "../../support/scratch.ts";
import {
  NOT_VERBATIM,
  MISSING,
  UNMARKED,
  BARREL,
  project,
} from "../../support/skill-projects/type-only-imports.ts";
import { errorCodes, node, run, tsc7, tsx } from "../../support/tools.ts";

test("without the option, tsx drops an unmarked import and fails on a re-export", () => {
  const folder = project({ "tsconfig.json": {}, "log.ts": UNMARKED, "index.ts": BARREL });
  expect(run(tsx, ["log.ts"], folder)).toMatchObject({ status: 0, stdout: "" });
  expect(run(tsx, ["index.ts"], folder).output).toContain(MISSING);
});

// Proves: `new`, `instanceof` and a class's `extends` need the value, so the compiler refuses them after `import type` (TS1361). `implements`, and `typeof` in a type, need only the type.
test("new, instanceof and extends need the value, and implements and typeof do not", () => {
  const folder = project({
    "vent.ts": "export class Vent {}",
    "uses.ts": `import type { Vent } from "./vent.ts";
      new Vent();
      ({}) instanceof Vent;
      class Roof extends Vent {}
      class Door implements Vent {}
      type Maker = typeof Vent;`,
  });
  expect(run(tsc7, [], folder).output.match(/(?<=uses\.ts\()\d(?=.*TS1361)/g)).toEqual([
    "2",
    "3",
    "4",
  ]);
});

test("CommonJS output is refused, and isolatedModules still catches the re-export there", () => {
  const folder = project({
    "legacy/package.json": {},
    "legacy/vent.ts": "export class Vent {}",
    "legacy/main.ts": 'import { Vent } from "./vent.ts";\nnew Vent();',
  });
  expect(errorCodes(run(tsc7, [], folder))).toEqual(["TS1287", "TS1295"]);
  writeFiles(folder, { "legacy/index.ts": BARREL.replace("./", "../") });
  expect(errorCodes(run(tsc7, [...NOT_VERBATIM, "--isolatedModules"], folder))).toEqual(["TS1205"]);
});

test.each([
  ["nodenext", {}, ["TS1287", "TS1295"]],
  ["commonjs", { type: "module" }, ["TS1287", "TS1295"]],
  ["nodenext", { type: "module" }, []],
  ["preserve", {}, []],
  ["preserve", { type: "commonjs" }, []],
])("under module %s with the manifest %j, value imports give %j", (module, manifest, codes) => {
  const folder = scratch({
    "package.json": manifest,
    "tsconfig.json": { compilerOptions: { module, verbatimModuleSyntax: true, lib: ["es5"] } },
    "limit.ts": "export const freezing = 0;",
    "main.ts": 'import { freezing } from "./limit.js";',
  });
  expect(errorCodes(run(tsc7, ["--noEmit"], folder))).toEqual(codes);
});

// Proves: With `emitDecoratorMetadata`, a class in a decorated signature needs a plain import, whether it is an injected service or a request body to validate. After `import type`, the code still compiles, but the metadata records `Function` instead of the class.
// Proves (tsconfig-options): The class of a request body needs a plain `import` too (`type-only-imports`).
test.each([
  ["import", "Vent\nVent\n"],
  ["import type", "Function\nFunction\n"],
])("after %s, decorator metadata records %j", (keyword, expected) => {
  const folder = project({
    "vent.ts": "export class Vent {}",
    "main.ts": `${keyword} { Vent } from "./vent.ts";
      Object.assign(Reflect, {
        metadata: (key: string, types: Function[]) => () => {
          if (key === "design:paramtypes") console.log(types[0].name);
        },
      });
      const injectable: ClassDecorator = () => {};
      @injectable class Greenhouse { constructor(vent: Vent) {} }
      const body: ParameterDecorator = () => {};
      class Routes { create(@body vent: Vent) {} }`,
  });
  const flags = ["--experimentalDecorators", "--emitDecoratorMetadata", "--noEmit", "false"];
  expect(run(tsc7, flags, folder).output).toBe("");
  expect(run(node, ["main.js"], folder).stdout).toBe(expected);
});

// Proves: `import type` does not run the module. If you rely on its side effects, add `import "./sensors.ts"`.
test("only a bare import runs a module whose names are all types", () => {
  const typed = 'import type { Reading } from "./sensors.ts";';
  const folder = project({ "typed.ts": typed, "both.ts": `${typed}\nimport "./sensors.ts";` });
  expect(run(tsc7, ["--noEmit", "false"], folder).output).toBe("");
  expect(run(node, ["typed.js"], folder)).toMatchObject({ status: 0, stdout: "" });
  expect(run(node, ["both.js"], folder).stdout).toBe("Opening the serial port\n");
});
