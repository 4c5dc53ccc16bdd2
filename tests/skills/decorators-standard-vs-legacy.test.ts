import { expect, test } from "vitest";
import { copyExamples, linkPackages, writeFiles, type Files } from "../support/scratch.ts";
import { errorCodes, node, node24, run, tsc5, tsc6, tsc7, tsx } from "../support/tools.ts";

const EMIT = ["--noEmit", "false", "--skipLibCheck", "--rootDir", ".", "--outDir", "dist"];
const STANDARD = ["-p", ".", ...EMIT];
const LEGACY = ["-p", "good", ...EMIT];

function examplesWith(files: Files = {}): string {
  const folder = copyExamples("decorators-standard-vs-legacy");
  linkPackages(folder, ["reflect-metadata"]);
  writeFiles(folder, { "package.json": { type: "module" }, ...files });
  return folder;
}

test.each([
  ["7.1", tsc7],
  ["6.0", tsc6],
  ["5.9", tsc5],
])("TypeScript %s builds both systems, and Node runs the output", (_version, tsc) => {
  const folder = examplesWith();
  expect(run(tsc, STANDARD, folder).output).toBe("");
  expect(run(node, ["dist/good.js"], folder).output).toBe("audit: printTicket\n");
  expect(run(tsc, LEGACY, folder).output).toBe("");
  expect(run(node, ["dist/good/injection.js"], folder).output).toBe(
    "[ [class Printer], [Function: Object] ]\n",
  );
});

test("each system refuses the other's decorators", () => {
  const folder = examplesWith({
    "bad.ts": `declare const column: PropertyDecorator, inject: ParameterDecorator;
      class Cloakroom { @column bay = 1; constructor(@inject printer: object) {} }`,
  });
  const standard = run(tsc7, STANDARD, folder).output;
  expect(standard).toContain(
    "TS1240: Unable to resolve signature of property decorator when called as an expression",
  );
  expect(standard).toContain("TS1206: Decorators are not valid here");

  const legacy = run(tsc7, [...STANDARD, "--experimentalDecorators"], folder).output;
  expect(legacy).toMatch(/^good\.ts.*TS1241: Unable to resolve signature of method decorator/);
  expect(legacy).not.toContain("bad.ts");
  expect(errorCodes(run(tsc7, ["--emitDecoratorMetadata"], folder))).toContain("TS5052");
});

test("type stripping and target esnext both leave the @ for Node to refuse", () => {
  const folder = examplesWith();
  run(tsc7, [...STANDARD, "--target", "esnext"], folder);
  for (const file of ["good.ts", "dist/good.js"])
    expect(run(node24, [file], folder).output).toMatch(/@audited\s+\^\s+SyntaxError/);
});

test("tsx runs both kinds, without type metadata", () => {
  const folder = examplesWith();
  expect(run(tsx, ["good.ts"], folder).stdout).toBe("audit: printTicket\n");
  const legacy = ["--tsconfig", "good/tsconfig.json", "good/injection.ts"];
  expect(run(tsx, legacy, folder).stdout).toBe("undefined\n");
});

test("import type turns a parameter's metadata into Function, silently", () => {
  const folder = examplesWith({
    "good/printer.ts": "export class Printer {}",
    "good/main.ts": `import "reflect-metadata";
      import type { Printer } from "./printer.js";
      const injectable: ClassDecorator = () => {};
      @injectable class Cloakroom { constructor(printer: Printer) {} }
      console.log(Reflect.getMetadata("design:paramtypes", Cloakroom));`,
  });
  expect(run(tsc7, LEGACY, folder).output).toBe("");
  expect(run(node, ["dist/good/main.js"], folder).output).toBe("[ [Function: Function] ]\n");
});

test("a class field hides a legacy accessor until useDefineForClassFields is off", () => {
  const folder = examplesWith({
    "good/main.ts": `const setting: PropertyDecorator = (target, key) => {
        Object.defineProperty(target, key, { get: () => "north" });
      };
      class Cloakroom { @setting zone!: string; }
      console.log(new Cloakroom().zone);`,
  });
  run(tsc7, LEGACY, folder);
  expect(run(node, ["dist/good/main.js"], folder).output).toBe("undefined\n");
  run(tsc7, [...LEGACY, "--useDefineForClassFields", "false"], folder);
  expect(run(node, ["dist/good/main.js"], folder).output).toBe("north\n");
});

test("context.metadata needs Symbol.metadata in the output of tsc, though not under tsx", () => {
  const folder = examplesWith({
    "good.ts": `function show(_: unknown, context: ClassDecoratorContext) {
        console.log(typeof context.metadata);
      }
      @show class Cloakroom {}`,
    "polyfill.js": 'Symbol.metadata ??= Symbol("metadata");',
  });
  run(tsc7, STANDARD, folder);
  expect(run(node24, ["dist/good.js"], folder).stdout).toBe("undefined\n");
  const polyfilled = ["--import", "./polyfill.js", "dist/good.js"];
  expect(run(node24, polyfilled, folder).stdout).toBe("object\n");
  expect(run(tsx, ["good.ts"], folder).stdout).toBe("object\n");
});
