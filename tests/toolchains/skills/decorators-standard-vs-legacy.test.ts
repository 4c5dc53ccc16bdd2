import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratch } from "../../support/scratch.ts";
import {
  STANDARD,
  LEGACY,
  examplesWith,
} from "../../support/skill-projects/decorators-standard-vs-legacy.ts";
import { node, node24, rootTool, run, tsc5, tsc6, tsc7, tsx } from "../../support/tools.ts";
import { installed } from "../support/installed.ts";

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

// Proves: Node throws a SyntaxError at a decorator's `@`, so it cannot run such a `.ts` file directly. Build with `tsc` and a target such as es2022, because `"target": "esnext"` leaves standard decorators in the output.
test("type stripping and target esnext both leave the @ for Node to refuse", () => {
  const folder = examplesWith();
  run(tsc7, [...STANDARD, "--target", "esnext"], folder);
  for (const file of ["good.ts", "dist/good.js"])
    expect(run(node24, [file], folder).output).toMatch(/@audited\s+\^\s+SyntaxError/);
  run(tsc7, [...STANDARD, "--target", "es2022"], folder);
  expect(run(node24, ["dist/good.js"], folder).output).toBe("audit: printTicket\n");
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

// Proves: Vitest 4 on Vite 8 also leaves standard decorators in place, so the test file fails with a SyntaxError. Build with `tsc` first, and test the output.
test("Vitest cannot load a standard decorator until tsc has compiled it", () => {
  const folder = examplesWith({
    "source.test.js": 'import "./good.ts";\ntest("loads", () => {});',
    "built.test.js": 'import "./dist/good.js";\ntest("loads", () => {});',
  });
  const vitest = (file: string) =>
    run(rootTool("vitest/vitest.mjs"), ["run", "--globals", file], folder);
  expect(vitest("source.test.js").output).toContain("SyntaxError");
  run(tsc7, STANDARD, folder);
  expect(vitest("built.test.js").status).toBe(0);
});

test("NestJS injects an interface by name, once a provider has that name", () => {
  const compilerOptions = {
    module: "nodenext",
    types: ["node"],
    skipLibCheck: true,
    experimentalDecorators: true,
    emitDecoratorMetadata: true,
  };
  const folder = scratch({
    "tsconfig.json": { compilerOptions },
    "package.json": { type: "commonjs" },
    "main.ts": `import { Inject, Injectable, Module } from "@nestjs/common";
      import { NestFactory } from "@nestjs/core";
      interface CardReader { charge(): string }
      class ChipReader { charge() { return "paid"; } }
      @Injectable() class Cloakroom {
        constructor(@Inject("CardReader") reader: CardReader) { console.log(reader.charge()); }
      }
      @Module({ providers: [Cloakroom, { provide: process.argv[2], useClass: ChipReader }] })
      class App {}
      NestFactory.createApplicationContext(App, { logger: ["error"] });`,
  });
  symlinkSync(join(installed("nest"), "node_modules"), join(folder, "node_modules"));
  expect(run(tsc7, [], folder).output).toBe("");
  expect(run(node, ["main.js", "CardReader"], folder).output).toBe("paid\n");
  expect(run(node, ["main.js", "ChipReader"], folder).output).toContain(
    "can't resolve dependencies",
  );
});
