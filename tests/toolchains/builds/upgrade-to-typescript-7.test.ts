import { existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import {
  copyExamples,
  linkPackages,
  scratch,
  writeFiles,
  type Files,
} from "../../support/scratch.ts";
import { errorCodes, node, repository, run, tsc5, tsc6, tsc7 } from "../../support/tools.ts";

// The command is tested in tests/upgrade, and the steps by hand in examples/upgrade.

interface Project {
  options?: object;
  files?: Files;
  args?: string[];
}

interface Case {
  /** Text that only this row of the skill's table has. */
  row: string;
  broken: Project;
  /** What the row's fix changes. */
  fix: Project;
  /** What differed on 5.9, for an error that another fix brings on. */
  earlier?: Project;
}

/** Each layer overrides the last. An option set to `undefined` is deleted. */
function project(...layers: Project[]): string {
  const compilerOptions = { target: "es2020", lib: ["es2020"], skipLibCheck: true, noEmit: true };
  const folder = scratch({ "src/main.ts": "" });
  for (const { options, files = {} } of layers) {
    Object.assign(compilerOptions, options);
    writeFiles(folder, files);
  }
  writeFiles(folder, { "tsconfig.json": { compilerOptions, include: ["src"] } });
  return folder;
}

const main = (text: string) => ({ "src/main.ts": text });
const script = (text: string) => ({ "src/rates.js": text });
const CHECK_JS = { allowJs: true, checkJs: true, strict: true, module: "nodenext" };
const RATES = { "src/rates.ts": "export const rate = 1;" };
const CONSTRUCTOR = "/** @param {number} n */\nfunction Rate(n) { this.n = n; }\n";
const ENUM = 'const Day = { mon: "mon" };\n/** @type {Day} */\nconst day = Day.mon;';

function option(row: string, name: string, old: unknown, replacement?: unknown): Case {
  return { row, broken: { options: { [name]: old } }, fix: { options: { [name]: replacement } } };
}

const CASES: Case[] = [
  {
    row: "Option 'baseUrl'",
    broken: {
      options: { baseUrl: "src", module: "preserve" },
      files: {
        "src/models/rates.ts": "export const rate = 1;",
        ...main('export { rate } from "models/rates";'),
      },
    },
    fix: { options: { baseUrl: undefined, paths: { "models/*": ["./src/models/*"] } } },
  },
  {
    row: "Non-relative paths",
    earlier: { options: { baseUrl: "src" } },
    broken: {
      options: { paths: { "@rates": ["rates.ts"] }, module: "preserve" },
      files: { ...RATES, ...main('export { rate } from "@rates";') },
    },
    fix: { options: { paths: { "@rates": ["./src/rates.ts"] } } },
  },
  ...["commonjs", "esnext"].map((module) => ({
    row: "node10",
    broken: {
      options: { module, moduleResolution: "node" },
      files: { ...RATES, ...main('export { rate } from "./rates";') },
    },
    fix: { options: { moduleResolution: "bundler" } },
  })),
  option("`target` ES5", "target", "es5", "es2015"),
  option("`classic`", "moduleResolution", "classic"),
  ...["esModuleInterop", "allowSyntheticDefaultImports", "alwaysStrict"].map((name) =>
    option(`\`${name}\``, name, false),
  ),
  ...["amd", "umd", "system"].map((module) => option("AMD, UMD", "module", module, "preserve")),
  option("`downlevelIteration`", "downlevelIteration", true),
  option("`outFile`", "outFile", "bundle.js"),
  ...Object.entries({ importsNotUsedAsValues: "error", suppressImplicitAnyIndexErrors: true }).map(
    ([name, value]) => ({
      ...option(`\`${name}\``, name, value),
      // 5.5 already refused these.
      earlier: { options: { [name]: undefined } },
    }),
  ),
  {
    row: "'rootDir' setting",
    broken: { options: { outDir: "dist", noEmit: false } },
    fix: { options: { rootDir: "src" } },
  },
  {
    row: "name 'process'",
    broken: {
      files: {
        ...main("process.cwd();"),
        "node_modules/@types/node/index.d.ts": "declare const process: { cwd(): string };",
      },
    },
    fix: { options: { types: ["node"] } },
  },
  {
    row: "implicitly has",
    broken: { files: main("export const double = (n) => n * 2;") },
    fix: { options: { strict: false } },
  },
  {
    row: "side-effect import",
    broken: { files: { ...main('import "./app.css";'), "src/app.css": "" } },
    fix: { files: { "src/assets.d.ts": 'declare module "*.css" {}' } },
  },
  {
    row: "side-effect import",
    broken: {
      files: {
        ...main('import "fonts";'),
        "node_modules/fonts/package.json": { main: "index.css" },
      },
    },
    fix: { files: { "src/assets.d.ts": 'declare module "fonts";' } },
  },
  {
    row: "not callable",
    broken: {
      options: { module: "commonjs" },
      files: {
        ...main('import * as serve from "./serve";\nserve();'),
        "src/serve.d.ts":
          "declare function serve(): void;\ndeclare namespace serve {}\nexport = serve;",
      },
    },
    fix: { files: main('import serve from "./serve";\nserve();') },
  },
  {
    row: "`module Billing {}`",
    broken: { files: main("module Billing {}") },
    fix: { files: main("namespace Billing {}") },
  },
  {
    row: "`assert {",
    broken: {
      options: { module: "preserve" },
      files: {
        ...main('import all from "./all.json" assert { type: "json" };'),
        "src/all.json": {},
      },
    },
    fix: { files: main('import all from "./all.json" with { type: "json" };') },
  },
  ...[["--noEmit"], ["--ignoreConfig", "src/main.ts"]].map((args) => ({
    row: "`tsc file.ts`",
    broken: { args: ["--lib", "es5", "src/main.ts"] },
    fix: { args },
  })),
  {
    row: "constructor function",
    broken: { options: CHECK_JS, files: script(`${CONSTRUCTOR}new Rate(1).n;`) },
    fix: {
      files: script(
        "class Rate {\n/** @param {number} n */\nconstructor(n) { this.n = n; } }\nnew Rate(1).n;",
      ),
    },
  },
  {
    row: "`@enum`",
    broken: { options: CHECK_JS, files: script(`/** @enum {string} */\n${ENUM}`) },
    fix: { files: script(`/** @typedef {string} Day */\n${ENUM}`) },
  },
  {
    row: "`function(string): number`",
    broken: {
      options: CHECK_JS,
      files: script("/** @type {function(string): number} */\nconst parse = Number;"),
    },
    fix: { files: script("/** @type {(text: string) => number} */\nconst parse = Number;") },
  },
  {
    row: "`module.exports = f`",
    broken: {
      options: CHECK_JS,
      files: script("function f() {}\nmodule.exports = f;\nmodule.exports.x = 1;"),
    },
    fix: { files: script("function f() {}\nf.x = 1;\nmodule.exports = f;") },
  },
];

const codesIn = (text: string) => (text.match(/TS\d+/g) ?? []).toSorted();
const page = readFileSync(join(repository, "skills/upgrade-to-typescript-7/SKILL.md"), "utf8");
const rows = [...page.matchAll(/^\| (TS.+?)(?: \(6: (.+?)\))? \| (.+?) \|/gm)].map(
  ([, seven = "", six = seven, cause = ""]) => ({ seven, six, cause }),
);

test("every case belongs to one row of the table", () => {
  for (const { row } of CASES) {
    expect(
      rows.filter(({ cause }) => cause.includes(row)),
      row,
    ).toHaveLength(1);
  }
});

test.each(rows)("$seven: $cause", ({ seven, six, cause }) => {
  const cases = CASES.filter(({ row }) => cause.includes(row));
  expect(cases).not.toEqual([]);

  for (const { broken, fix, earlier = {} } of cases) {
    const { args = [] } = broken;
    expect(run(tsc5, args, project(broken, earlier)).output).toBe("");
    expect(errorCodes(run(tsc6, args, project(broken)))).toEqual(codesIn(six));

    const refused = run(tsc7, args, project(broken));
    expect(errorCodes(refused)).toEqual(codesIn(seven));
    expect(refused.output).toContain(/^"(.+?)"/.exec(cause)?.[1] ?? "error");
    expect(run(tsc7, fix.args ?? [], project(broken, fix))).toMatchObject({
      status: 0,
      output: "",
    });
  }
});

describe("changes that give no error", () => {
  test("target and module default to ES5 and CommonJS, then to modern ES modules", () => {
    const folder = project({
      options: { target: undefined, noEmit: false },
      files: main("export class Rate { amount = 1; }"),
    });
    const emitted = [tsc5, tsc6, tsc7].map((tsc) => {
      expect(run(tsc, [], folder).status).toBe(0);
      return readFileSync(join(folder, "src/main.js"), "utf8");
    });
    const modern: unknown = expect.stringMatching(/export class Rate \{\s+amount = 1;/);
    expect(emitted).toEqual([expect.stringMatching(/var Rate[^]*exports\.Rate/), modern, modern]);
  });

  test("a target below ES2022 keeps declared fields out of the object", () => {
    const folder = copyExamples("upgrade-to-typescript-7", "bad");
    run(tsc7, ["--target", "es2021", "--noEmit", "false"], folder);
    expect(run(node, ["patch.js"], folder).output).toBe("Ines\n");
  });

  // Proves: From 6, even a file with no import or export gets JavaScript's `"use strict"`. A write to a frozen object, once ignored, now throws, so remove the write.
  // Proves: `esModuleInterop` is now always on, so after `import * as os from "os"`, a test's `os.hostname = fake` throws. Write `import os from "os"`.
  test("scripts become strict, and a namespace import refuses a stub", () => {
    const stub = (clause: string) =>
      `import ${clause} from "os";\n(os as any).hostname = () => "";`;
    const folder = project({
      options: { module: "commonjs", strict: false, noEmit: false },
      files: {
        ...main("(Object.freeze({}) as any).late = true;"),
        "src/os.d.ts": 'declare module "os";',
        "src/star.ts": stub("* as os"),
        "src/default.ts": stub("os"),
      },
    });
    const outputOf = (name: string) => run(node, [`src/${name}.js`], folder).output;
    run(tsc5, [], folder);
    expect(["main", "star"].map(outputOf)).toEqual(["", ""]);
    for (const tsc of [tsc6, tsc7]) {
      expect(run(tsc, [], folder).status).toBe(0);
      expect(outputOf("main")).toContain("not extensible");
      expect(outputOf("star")).toContain("only a getter");
      expect(outputOf("default")).toBe("");
    }
  });

  test("a composite project keeps its layout without rootDir", () => {
    for (const tsc of [tsc5, tsc7]) {
      const folder = project({ options: { composite: true, outDir: "dist", noEmit: false } });
      expect(run(tsc, ["-b"], folder).status).toBe(0);
      expect(existsSync(join(folder, "dist/src/main.js"))).toBe(true);
    }
  });

  test("a .tsbuildinfo that outlives dist leaves the build empty", () => {
    const folder = project({
      options: { composite: true, rootDir: "src", outDir: "dist", noEmit: false },
    });
    const rebuildsWithout = (path: string) => {
      rmSync(join(folder, path), { recursive: true });
      expect(run(tsc7, ["-b"], folder).status).toBe(0);
      return existsSync(join(folder, "dist/main.js"));
    };
    run(tsc7, ["-b"], folder);
    expect(["dist", "tsconfig.tsbuildinfo"].map(rebuildsWithout)).toEqual([false, true]);
  });

  test("without strict, 7 stops checking a constructor function's instances", () => {
    const options = { ...CHECK_JS, strict: false };
    const folder = project({ options, files: script(`${CONSTRUCTOR}new Rate(1).typo();`) });
    expect(errorCodes(run(tsc6, [], folder))).toEqual(["TS2339"]);
    expect(run(tsc7, [], folder).status).toBe(0);
  });

  // Proves: 7 may write `A | B` as `B | A`, so update any saved `.d.ts` files that tests compare with. On 6, `--stableTypeOrdering` gives 7's order.
  test("stableTypeOrdering gives 6 the declarations of 7", () => {
    const folder = project({
      options: { declaration: true, noEmit: false },
      files: main('export const pick = (late: boolean) => (late ? "night" : "day");'),
    });
    const [six, stable, seven] = [tsc6, [...tsc6, "--stableTypeOrdering"] as const, tsc7].map(
      (tsc) => {
        run(tsc, [], folder);
        return readFileSync(join(folder, "src/main.d.ts"), "utf8");
      },
    );
    expect(six).not.toBe(seven);
    expect(stable).toBe(seven);
  });
});

test("rootDir in a shared base points beside the base", () => {
  const folder = scratch({
    "base.json": { compilerOptions: { rootDir: "src", outDir: "dist" } },
    "core/tsconfig.json": { extends: "../base.json" },
    "core/src/main.ts": "",
  });
  expect(errorCodes(run(tsc5, ["-p", "core"], folder))).toEqual(["TS6059"]);
});

// Proves: From TypeScript 6, the `exports` in a dependency's package.json applies even under `"module": "commonjs"`, so an import of a file inside that package may not be found (TS2307). Import a path that `exports` lists, or set `resolvePackageJsonExports` to `false`.
test("an unlisted deep import is refused, and under nodenext import() without an extension", () => {
  const folder = project({
    files: { ...RATES, ...main('export * from "zod/v4/core/util";\nvoid import("./rates");') },
  });
  linkPackages(folder, ["zod"]);
  const commonjs = ["--module", "commonjs"];
  expect(run(tsc5, [...commonjs, "--esModuleInterop"], folder).output).toBe("");
  expect(errorCodes(run(tsc6, commonjs, folder))).toEqual(["TS2307"]);
  expect(errorCodes(run(tsc7, ["--module", "nodenext"], folder))).toEqual(["TS2307", "TS2835"]);
  expect(run(tsc7, [...commonjs, "--resolvePackageJsonExports", "false"], folder).output).toBe("");
  writeFiles(folder, main('export * from "zod/v4/core";'));
  expect(run(tsc7, commonjs, folder).output).toBe("");
});

// Proves: 7 cannot read `.vue` files, so it misses type errors in them.
test("7 passes a component with a type error", () => {
  const folder = project({
    files: {
      ...main('export { default } from "./Rate.vue";'),
      "src/shims.d.ts": 'declare module "*.vue";',
      "src/Rate.vue": '<script setup lang="ts">const rate: number = "high";</script>',
    },
  });
  expect(run(tsc7, [], folder)).toMatchObject({ status: 0, output: "" });
});

test("a star in types loads every @types package again", () => {
  const folder = project({
    options: { types: ["*"] },
    files: {
      ...main("void RATE;"),
      "node_modules/@types/rate/index.d.ts": "declare const RATE: 1;",
    },
  });
  expect(run(tsc7, [], folder).output).toBe("");
});

test("rootDir moves the .tsbuildinfo out of dist, and tsBuildInfoFile puts it back", () => {
  const secondBuildWrites = (tsBuildInfoFile?: string) => {
    const options = { incremental: true, rootDir: "src", outDir: "dist", noEmit: false };
    const folder = project({ options: { ...options, tsBuildInfoFile } });
    run(tsc7, [], folder);
    run(["sh"], ["-c", "rm -rf dist/*"], folder);
    expect(run(tsc7, [], folder).status).toBe(0);
    return existsSync(join(folder, "dist/main.js"));
  };
  const places = [undefined, "dist/.tsbuildinfo", "dist/tsconfig.tsbuildinfo"];
  expect(places.map(secondBuildWrites)).toEqual([false, false, true]);
});

test.each([
  ["node16", "es2022"],
  ["node20", "es2023"],
  ["nodenext", "esnext"],
])("on 5.9, module %s implies target %s", (module, target) => {
  const folder = project({ options: { module, target: undefined } });
  expect(run(tsc5, ["--showConfig"], folder).stdout).toContain(`"target": "${target}"`);
});

test("a declaration of *.css hides one of *.module.css that comes after it", () => {
  const modules =
    'declare module "*.module.css" { const all: { box: string }; export default all }';
  const plain = 'declare module "*.css" {}';
  const codes = (...lines: string[]) => {
    const files = {
      ...main('import "./app.css";\nimport styles from "./box.module.css";\nstyles.box;'),
      "src/assets.d.ts": lines.join("\n"),
    };
    return errorCodes(run(tsc7, [], project({ files })));
  };
  expect([codes(plain, modules), codes(modules, plain)]).toEqual([["TS2339"], []]);
});

test("a paths target that starts with a dot was relative to baseUrl too", () => {
  const files = { ...RATES, ...main('export { rate } from "@/rates";') };
  const withPaths = (target: string, baseUrl?: string) =>
    project({ options: { module: "preserve", baseUrl, paths: { "@/*": [target] } }, files });
  expect(run(tsc5, [], withPaths("./*", "src")).output).toBe("");
  expect(errorCodes(run(tsc7, [], withPaths("./*")))).toEqual(["TS2307"]);
  expect(run(tsc7, [], withPaths("./src/*")).output).toBe("");
});

test("nodenext refuses bundler resolution, and needs none", () => {
  const folder = project({ options: { module: "nodenext" } });
  expect(run(tsc7, [], folder).output).toBe("");
  expect(errorCodes(run(tsc7, ["--moduleResolution", "bundler"], folder))).toContain("TS5109");
});

test("an imported package.json kept src in the output, though the config includes only src", () => {
  const mainIsUnderSrc = (tsc: typeof tsc7, rootDir?: string) => {
    const folder = project({
      options: { module: "nodenext", outDir: "dist", noEmit: false, rootDir },
      files: {
        "package.json": { version: "1" },
        ...main('export { version } from "../package.json";'),
      },
    });
    expect(run(tsc, [], folder).output).toBe("");
    return existsSync(join(folder, "dist/src/main.js"));
  };
  expect(mainIsUnderSrc(tsc5)).toBe(true);
  const rootDirs = [undefined, ".", "src"];
  expect(rootDirs.map((rootDir) => mainIsUnderSrc(tsc7, rootDir))).toEqual([true, true, false]);
});

test("the rootDir that the message names moves the output if JSON comes from above the config", () => {
  const compilerOptions = { module: "nodenext", lib: ["es5"], outDir: "dist" };
  const folder = scratch({
    "package.json": { version: "1" },
    "app/tsconfig.json": { compilerOptions, include: ["src"] },
    "app/src/main.ts": 'export { version } from "../../package.json";',
  });
  const writes = (file: string, tsc: typeof tsc7, ...flags: string[]) => {
    rmSync(join(folder, "app/dist"), { recursive: true, force: true });
    expect(run(tsc, ["-p", "app", ...flags], folder).output).toBe("");
    return existsSync(join(folder, "app/dist", file));
  };
  expect(writes("app/src/main.js", tsc5)).toBe(true);
  expect(run(tsc7, ["-p", "app"], folder).output).toMatch(/TS5011: .* is '\.\/src'/);
  expect(writes("main.js", tsc7, "--rootDir", "app/src")).toBe(true);
  expect(writes("app/src/main.js", tsc7, "--rootDir", ".")).toBe(true);
});
