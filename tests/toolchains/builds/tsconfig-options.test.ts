import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { applyEdits, modify } from "jsonc-parser";
import { expect, test } from "vitest";
import {
  copyExamples,
  linkPackages,
  scratch,
  writeFiles,
  type Files,
} from "../../support/scratch.ts";
import { shippedCommand } from "../../support/shipped.ts";
import { errorCodes, node, rootTool, run, tsc5, tsc6, tsc7 } from "../../support/tools.ts";

const UNTYPED = "export const kilobytes = (bytes) => bytes / 1024;";

function baselineWith(files: Files): string {
  const folder = copyExamples("tsconfig-options", "good");
  rmSync(join(folder, "build.ts"));
  writeFiles(folder, files);
  return folder;
}

/** Edits the folder's tsconfig as a reader would. `undefined` removes an option. */
function change(folder: string, options: object, include?: string[]): void {
  let text = readFileSync(join(folder, "tsconfig.json"), "utf8");
  for (const [name, value] of Object.entries(options)) {
    text = applyEdits(text, modify(text, ["compilerOptions", name], value, {}));
  }
  if (include) text = applyEdits(text, modify(text, ["include"], include, {}));
  writeFiles(folder, { "tsconfig.json": text });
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
  expect(run(tsc7, ["--noEmit", "--lib", "es5"], folder).output).toMatch(
    /TS2345.*parameter of type 'never'/,
  );
  expect(run(tsc7, ["--noEmit", "--lib", "es5", "--noImplicitAny"], folder).status).toBe(0);
});

// Proves: `--showConfig` merges `extends`, but does not print defaults. By default, `strict` is off on TypeScript 5.9 and on from TypeScript 6, so always set it yourself. If a migration has to start loose, write `"strict": false`.
test("--showConfig prints inherited options, but not that an empty config is strict from 6", () => {
  const folder = scratch({
    "base.json": { compilerOptions: { lib: ["es5"], skipLibCheck: true } },
    "tsconfig.json": { extends: "./base.json" },
    "size.ts": UNTYPED,
  });
  const shown = run(tsc7, ["--showConfig"], folder).stdout;
  expect(shown).toContain('"skipLibCheck": true');
  expect(shown).not.toContain("strict");
  expect(run(tsc5, ["--noEmit"], folder).status).toBe(0);
  expect(errorCodes(run(tsc6, ["--noEmit"], folder))).toEqual(["TS7006"]);
  expect(errorCodes(run(tsc7, ["--noEmit"], folder))).toEqual(["TS7006"]);
  expect(run(tsc7, ["--noEmit", "--strict", "false"], folder).status).toBe(0);
});

// Proves: `tsc file.ts` ignores your tsconfig on TypeScript 5.9, and stops with an error on 6 and later (TS5112). Run `tsc` without a file name.
test("naming a file bypasses the config on 5.9 and is refused on 6 and 7", () => {
  const folder = baselineWith({ "size.ts": UNTYPED });
  const args = ["--noEmit", "--lib", "es5", "--skipLibCheck", "size.ts"];
  expect(errorCodes(run(tsc7, [], folder))).toEqual(["TS7006"]);
  expect(run(tsc5, args, folder).status).toBe(0);
  expect(errorCodes(run(tsc6, args, folder))).toEqual(["TS5112"]);
  expect(errorCodes(run(tsc7, args, folder))).toEqual(["TS5112"]);
});

// Proves: Plain `tsc` checks nothing when the root config has `"files": []` and `references`, so run `tsc -b` there.
test("a root of references checks nothing without -b", () => {
  const folder = scratch({
    "tsconfig.json": { files: [], references: [{ path: "app" }] },
    "app/tsconfig.json": { compilerOptions: { composite: true, strict: true, lib: ["es5"] } },
    "app/size.ts": UNTYPED,
  });
  expect(run(tsc7, [], folder).status).toBe(0);
  expect(errorCodes(run(tsc7, ["-b"], folder))).toEqual(["TS7006"]);
});

// Proves: `skipLibCheck` hides type errors in every `.d.ts` file, including your own. Put your own types in `.ts` files where you can, and check the rest with `tsc --skipLibCheck false`.
test("skipLibCheck skips the project's own declarations", () => {
  const folder = baselineWith({ "env.d.ts": "declare const loader: Misspelled;" });
  expect(run(tsc7, ["--noEmit"], folder).status).toBe(0);
  expect(errorCodes(run(tsc7, ["--noEmit", "--skipLibCheck", "false"], folder))).toEqual([
    "TS2304",
  ]);
  writeFiles(folder, { "loader.ts": "export type Loader = Misspelled;" });
  expect(errorCodes(run(tsc7, ["--noEmit"], folder))).toEqual(["TS2304"]);
});

test.each([
  ["noImplicitOverride", "class A { run() {} }\nclass B extends A { run() {} }", "TS4114"],
  [
    "noFallthroughCasesInSwitch",
    "switch (Date.now()) { case 1: Date.now(); case 2: break; }",
    "TS7029",
  ],
  ["verbatimModuleSyntax", 'import { Mode } from "./mode.js";', "TS1484"],
  [
    "exactOptionalPropertyTypes",
    "const flags: { outDir?: string } = { outDir: undefined };",
    "TS2375",
  ],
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

test("the baseline writes nothing, and knows an environment only once it is listed", () => {
  const folder = baselineWith({ "page.ts": "document.title;", "server.ts": "process.cwd();" });
  linkPackages(folder, ["@types/node"]);
  const before = readdirSync(folder);
  expect(errorCodes(run(tsc7, [], folder))).toEqual(["TS2584", "TS2591"]);
  expect(errorCodes(run(tsc7, ["--types", "node"], folder))).toEqual(["TS2584"]);
  expect(errorCodes(run(tsc7, ["--lib", "es2023,dom"], folder))).toEqual(["TS2591"]);
  expect(readdirSync(folder)).toEqual(before);
});

// Proves: If `tsc` builds your JavaScript, replace `noEmit` with `"rootDir": "src"` and `"outDir": "dist"`, and add `"include": ["src"]` beside `compilerOptions`. With `incremental`, also set `"tsBuildInfoFile": "dist/.tsbuildinfo"`, or the next build after you delete `dist` writes nothing.
test("with rootDir, outDir and include, the baseline builds src into dist, twice", () => {
  const folder = baselineWith({ "src/main.ts": "export const port = 80;", "tool.config.ts": "" });
  change(folder, { noEmit: undefined, rootDir: "src", outDir: "dist" }, ["src"]);
  const buildsTwice = () =>
    [1, 2].map(() => {
      rmSync(join(folder, "dist"), { recursive: true, force: true });
      expect(run(tsc7, [], folder).status).toBe(0);
      return existsSync(join(folder, "dist/main.js"));
    });
  expect(buildsTwice()).toEqual([true, true]);
  change(folder, { incremental: true });
  expect(buildsTwice()).toEqual([true, false]);
  change(folder, { tsBuildInfoFile: "dist/.tsbuildinfo" });
  expect(buildsTwice()).toEqual([true, true]);
});

// Proves: Under `nodenext`, your `.ts` files are CommonJS unless package.json has `"type": "module"`. In CommonJS, `verbatimModuleSyntax` refuses each `import` (TS1295) and `export` (TS1287) of a value. To stay on CommonJS, replace that option with `isolatedModules`.
// Proves: In an ES module project, `verbatimModuleSyntax` refuses a plain `import` of a type (TS1484). Keep the option, and write `import type` (`type-only-imports`).
test("CommonJS needs isolatedModules, and an ES module needs import type", () => {
  const folder = baselineWith({
    "mode.ts": 'export type Mode = string;\nexport const fallback = "fast";',
    "main.ts": 'import { Mode, fallback } from "./mode.js";\nexport const mode: Mode = fallback;',
  });
  expect(errorCodes(run(tsc7, [], folder))).toEqual(["TS1484"]);
  writeFiles(folder, { "package.json": {} });
  expect(errorCodes(run(tsc7, [], folder))).toEqual(["TS1287", "TS1295", "TS1484"]);
  change(folder, { verbatimModuleSyntax: undefined, isolatedModules: true });
  expect(run(tsc7, [], folder).status).toBe(0);

  const esModule = baselineWith({
    "mode.ts": "export type Mode = string;",
    "main.ts": 'import type { Mode } from "./mode.js";\nexport const mode: Mode = "fast";',
  });
  expect(run(tsc7, [], esModule).status).toBe(0);
});

// Proves: In CommonJS, also remove `erasableSyntaxOnly` if you write `import x = require(…)` or `export =`, which it refuses (TS1294).
test("CommonJS's own import and export forms are not erasable", () => {
  const folder = baselineWith({
    "package.json": {},
    "mode.ts": 'export = "fast";',
    "main.ts": 'import mode = require("./mode");\nmode.trim();',
  });
  change(folder, { verbatimModuleSyntax: undefined, isolatedModules: true });
  expect(run(tsc7, [], folder).output.match(/TS\d+/g)).toEqual(["TS1294", "TS1294"]);
  change(folder, { erasableSyntaxOnly: undefined });
  expect(run(tsc7, [], folder).status).toBe(0);
});

// Proves: With that `include`, tests outside `src` are not checked. `tsc` checks those inside `src`, and builds them into `dist`. Run `vitest --exclude "dist/**"`, or Vitest 4 also runs those copies, which fail in CommonJS.
// Proves: Under Vitest, `require("./mode")` does not find `mode.ts`, so use a plain `import` for your own files.
test("Vitest on a CommonJS build needs dist excluded and a plain import", () => {
  const spec = (imports: string) => `import { expect, test } from "vitest";
    ${imports}
    test("mode", () => expect(mode).toBe("fast"));`;
  const folder = baselineWith({
    "package.json": {},
    "src/mode.ts": 'export = "fast";',
    "src/imported.test.ts": spec('import mode from "./mode";'),
    "src/required.test.ts": spec('import mode = require("./mode");'),
    "test/unchecked.ts": UNTYPED,
  });
  linkPackages(folder, ["vitest"]);
  change(folder, { verbatimModuleSyntax: undefined, isolatedModules: true });
  change(folder, { erasableSyntaxOnly: undefined });
  expect(errorCodes(run(tsc7, [], folder))).toEqual(["TS7006"]);
  change(folder, { noEmit: undefined, rootDir: "src", outDir: "dist" }, ["src"]);
  expect(run(tsc7, [], folder).status).toBe(0);

  const vitest = (...args: string[]) =>
    run(rootTool("vitest/vitest.mjs"), ["run", ...args], folder).output;
  const everywhere = vitest("imported");
  expect(everywhere).toMatch(/FAIL +dist\/imported\.test\.js/);
  expect(everywhere).toContain("Vitest cannot be imported in a CommonJS module");
  const inSource = vitest("--exclude", "dist/**");
  expect(inSource).toMatch(/Test Files +1 failed \| 1 passed \(2\)/);
  expect(inSource).toMatch(/FAIL +src\/required\.test\.ts.*\nError: Cannot find module '\.\/mode'/);
});

// Proves: In an ES module project, `nodenext` refuses a relative import with no extension (TS2835). To import `mode.ts`, write `./mode.js` (`run-typescript-in-node` has the changes that Node needs to run `.ts` files directly).
test("the baseline needs an extension on a relative import", () => {
  const folder = baselineWith({
    "mode.ts": 'export const mode = "fast";',
    "main.ts": 'export { mode } from "./mode";',
  });
  expect(errorCodes(run(tsc7, [], folder))).toEqual(["TS2835"]);
  writeFiles(folder, { "main.ts": 'export { mode } from "./mode.js";' });
  expect(run(tsc7, [], folder).status).toBe(0);
});

// Proves: For Nest, remove `erasableSyntaxOnly`, which refuses injection through `constructor(private users: Users)` (TS1294). Add `experimentalDecorators` and `emitDecoratorMetadata`, and replace `noEmit` as in the first limit.
// Proves: In Nest, import an injected class with a plain `import`, because `import type` compiles but breaks the injection.
// Proves: With those Nest options, even in CommonJS, an interface needs `import type` when it types a parameter of a decorated method, or of a decorated class's constructor (TS1272).
test("injection by decorator metadata, as Nest does it, builds after these changes", () => {
  const controller = (imports: string) => ({
    "src/controller.ts": `${imports}
      const Decorated = (...args: unknown[]) => {};
      @Decorated export class Controller {
        constructor(private users: Users, defaults: Query) {}
        @Decorated find(query: Query) {}
      }`,
  });
  const folder = baselineWith({
    "package.json": { type: "commonjs" },
    "src/users.ts": "export class Users {}\nexport interface Query { name: string }",
    "inject.js": `require("reflect-metadata");
      const { Controller } = require("./dist/controller.js");
      console.log(Reflect.getMetadata("design:paramtypes", Controller)[0].name);`,
    ...controller('import { Users, Query } from "./users";'),
  });
  linkPackages(folder, ["reflect-metadata"]);
  change(folder, { noEmit: undefined, rootDir: "src", outDir: "dist" }, ["src"]);
  change(folder, { verbatimModuleSyntax: undefined, isolatedModules: true });
  change(folder, { experimentalDecorators: true, emitDecoratorMetadata: true });
  const refusals = run(tsc7, [], folder).output.match(/TS\d+/g);
  expect(refusals?.toSorted()).toEqual(["TS1272", "TS1272", "TS1294"]);

  change(folder, { erasableSyntaxOnly: undefined });
  writeFiles(
    folder,
    controller('import { Users } from "./users"; import type { Query } from "./users";'),
  );
  expect(run(tsc7, [], folder).status).toBe(0);
  expect(run(node, ["inject.js"], folder).stdout).toBe("Users\n");

  writeFiles(folder, controller('import type { Users, Query } from "./users";'));
  expect(run(tsc7, [], folder).status).toBe(0);
  expect(run(node, ["inject.js"], folder).stdout).toMatch(/^(Function|Object)\n$/);
});

test("verify fails the removal of a check until it is committed", async () => {
  const folder = baselineWith({ "main.ts": "export {};", ".gitignore": "node_modules" });
  linkPackages(folder, ["typescript"]);
  const identity = ["-c", "user.name=test", "-c", "user.email=test@example.com"];
  const git = (...args: string[]) => execFileSync("git", [...identity, ...args], { cwd: folder });
  const verify = await shippedCommand("verify");
  git("init", "-q");
  git("add", ".");
  git("commit", "-qm", "Baseline");

  change(folder, { erasableSyntaxOnly: undefined });
  const loosened = run(verify, [], folder);
  expect(loosened.status).toBe(1);
  expect(loosened.stdout).toContain("erasableSyntaxOnly");
  git("commit", "-qam", "Allow parameter properties");
  expect(run(verify, [], folder).status).toBe(0);
});
