import { cpSync, readFileSync, rmSync } from "node:fs";
import { delimiter, join } from "node:path";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import {
  copyExamples,
  linkPackages,
  scratch,
  writeFiles,
  type Files,
} from "../../support/scratch.ts";
import {
  errorCodes,
  node,
  npm,
  repository,
  rootTool,
  run,
  tsc5,
  tsc6,
  tsc7,
  type Outcome,
} from "../../support/tools.ts";

const SKILL = "publish-typed-packages";
const page = readFileSync(join(repository, "skills", SKILL, "SKILL.md"), "utf8");
const attwTool = rootTool("@arethetypeswrong/cli/dist/index.js");
const TARBALL = "acme-barcode-1.0.0.tgz";

const CALL = 'console.log(checkDigit("400638133393"));';
const WRONG_CALL = "console.log(checkDigit(400638133393));";

function library(side: "bad" | "good", manifest: object = {}, files: Files = {}): string {
  const folder = copyExamples(SKILL, side);
  const original = z
    .looseObject({})
    .parse(JSON.parse(readFileSync(join(folder, "package.json"), "utf8")));
  writeFiles(folder, { "package.json": { ...original, ...manifest }, ...files });
  return folder;
}

/** Lets a `prepack` script find 7 as `tsc`, and keeps npm off the network. */
function npmEnvironment(): Record<string, string> {
  const PATH = [join(repository, "node_modules/typescript/bin"), process.env["PATH"]].join(
    delimiter,
  );
  return { PATH, npm_config_offline: "true", npm_config_cache: scratch() };
}

function succeed(outcome: Outcome): void {
  expect(outcome.status, outcome.output).toBe(0);
}

function pack(folder: string): string {
  succeed(run(npm, ["pack"], folder, npmEnvironment()));
  return join(folder, TARBALL);
}

function attw(folder: string, ...args: string[]): Outcome {
  return run(attwTool, [...args, "--no-definitely-typed"], folder, npmEnvironment());
}

/** The skill's own command. */
function releaseCheck(folder: string): Outcome {
  return attw(folder, ...(/^npx attw (.+)/m.exec(page)?.[1]?.split(" ") ?? []));
}

/** Makes the same call from an ES module and from CommonJS. */
function writeCallers(folder: string, call: string): void {
  const source = `import { checkDigit } from "@acme/barcode";\n${call}`;
  writeFiles(folder, { "esm.mts": source, "cjs.cts": source });
}

function consumer(tarball: string, call = CALL): string {
  const folder = scratch({
    "package.json": { private: true },
    "tsconfig.json": { compilerOptions: { module: "nodenext", strict: true, types: [] } },
  });
  succeed(run(npm, ["install", tarball], folder, npmEnvironment()));
  writeCallers(folder, call);
  return folder;
}

function expectWorking(folder: string, ...flags: string[]): void {
  succeed(run(tsc7, flags, folder));
  expect(run(node, ["esm.mjs"], folder).stdout).toBe("1\n");
  expect(run(node, ["cjs.cjs"], folder).stdout).toBe("1\n");

  writeCallers(folder, WRONG_CALL);
  expect(run(tsc7, flags, folder).output).toMatch(/cjs\.cts.*TS2345.*\nesm\.mts.*TS2345/);
}

function expectQuoted({ output }: Outcome, message: string): void {
  expect(output).toContain(message);
  expect(page).toContain(message);
}

describe("the bad package", () => {
  function built(): string {
    const folder = library("bad");
    succeed(run(tsc7, [], folder));
    return folder;
  }

  test("is TS7016 wherever exports is read, and any in a loose project", () => {
    const folder = consumer(pack(built()), WRONG_CALL);
    const refused = run(tsc7, [], folder);
    expect(errorCodes(refused)).toEqual(["TS7016"]);
    expectQuoted(refused, "Could not find a declaration file for module");
    expectQuoted(refused, "could not be resolved when respecting package.json");
    for (const module of ["node16", "preserve"]) {
      expect(errorCodes(run(tsc7, ["--module", module], folder))).toContain("TS7016");
    }

    succeed(run(tsc7, ["--strict", "false"], folder));
    expect(run(node, ["esm.mjs"], folder).stdout).toBe("0\n");
  });

  test("fails attw", () => {
    const checked = releaseCheck(built());
    expect(checked.status).toBe(1);
    expect(checked.output).toContain("No types");
  });
});

describe("the good package", () => {
  test("passes attw", () => {
    const checked = releaseCheck(library("good"));
    succeed(checked);
    expect(checked.output).toMatch(/node16 \(from ESM\).*🟢/);
  });

  // Proves: From Node 20.19 and 22.12, CommonJS code can `require` this package (`module-interop`).
  // Proves: A CommonJS consumer with `"module": "node16"` is refused the import (TS1479), and should move to `nodenext`.
  test("is typed and runs for both kinds of consumer, but not from CommonJS on node16", () => {
    const folder = consumer(pack(library("good", {}, { ".gitignore": "dist" })));
    succeed(run(tsc5, ["--noEmit", "--module", "node20"], folder));
    expect(errorCodes(run(tsc7, ["--module", "node16"], folder))).toEqual(["TS1479"]);
    expectWorking(folder);
  });

  // Proves: On TypeScript 5.9, a consumer with `"module": "commonjs"` ignores `exports` and cannot find the package (TS2307). Add a top-level `types` field for them.
  test("needs a top-level types for module commonjs on 5.9, and not on 7", () => {
    const flags = ["--noEmit", "--module", "commonjs", "--target", "es2022"];
    const folder = consumer(pack(library("good")));
    expect(errorCodes(run(tsc5, flags, folder))).toEqual(["TS2307"]);
    succeed(run(tsc7, flags, folder));
    succeed(run(tsc5, flags, consumer(pack(library("good", { types: "./dist/index.d.ts" })))));
  });

  test("loses a git-ignored dist without files", () => {
    const folder = consumer(pack(library("good", { files: undefined }, { ".gitignore": "dist" })));
    expect(errorCodes(run(tsc7, [], folder))).toEqual(["TS2307"]);
  });

  // Proves: Avoid top-level `await`, which makes that call throw.
  test.each([
    ["only an import condition", { exports: { import: "./dist/index.js" } }, {}, "NOT_EXPORTED"],
    ["top-level await", {}, { "src/index.ts": "await 0;\nexport {};" }, "ERR_REQUIRE_ASYNC_MODULE"],
  ])("cannot be required with %s", (_, manifest, files, error) => {
    const folder = consumer(pack(library("good", manifest, files)));
    expect(run(node, ["-e", 'require("@acme/barcode")'], folder).output).toContain(error);
  });

  // Proves: attw also passes a package that has no declarations at all, so do not skip the trial install.
  test("passes attw with no declarations at all, but not the trial install", () => {
    const folder = library("good", { files: ["dist/*.js"] });
    const checked = releaseCheck(folder);
    succeed(checked);
    expect(checked.output).toContain("does not contain types");
    expect(errorCodes(run(tsc7, [], consumer(pack(folder))))).toEqual(["TS7016"]);
  });
});

// Proves: A CommonJS build needs its own declarations, a `.d.cts`, which `tsc` writes for a `.cts` source. Add `"require": { "types": "./dist/index.d.cts", "default": "./dist/index.cjs" }`, beside an `"import"` entry for the `.d.ts` and `.js`.
// Proves: If `attw --profile node16` reports "Masquerading as ESM", the `require` entry still uses the `.d.ts`. Point it at the `.d.cts`.
test("a CommonJS build needs declarations of its own", () => {
  const dual = (types: string): string => {
    const folder = library("good", {
      exports: {
        import: { types: "./dist/index.d.ts", default: "./dist/index.js" },
        require: { types, default: "./dist/index.cjs" },
      },
    });
    cpSync(join(folder, "src/index.ts"), join(folder, "src/index.cts"));
    return pack(folder);
  };
  const check = (tarball: string) => attw(scratch(), tarball, "--profile", "node16");

  const shared = check(dual("./dist/index.d.ts"));
  expect(shared.status).toBe(1);
  expectQuoted(shared, "Masquerading as ESM");

  const separate = dual("./dist/index.d.cts");
  succeed(check(separate));
  expectWorking(consumer(separate), "--module", "node16");
});

// Proves: Declarations keep import paths as written. A `paths` alias or an import with no extension then fails in a `nodenext` consumer, and under `skipLibCheck` its types silently become `any`. Build with `nodenext` and no `paths`. attw does not report a leftover alias, but the trial install does.
test.each([
  { path: "./digits", isCaught: true },
  { path: "@/digits", isCaught: false },
])("a declaration that imports $path turns into any", ({ path, isCaught }) => {
  const options = { module: "preserve", paths: { "@/*": ["./src/*"] } };
  const folder = library(
    "good",
    { scripts: { prepack: "tsc -p tsconfig.bundler.json" } },
    {
      "tsconfig.bundler.json": { extends: "./tsconfig.json", compilerOptions: options },
      "src/digits.ts": "export type Digits = string;",
      "src/index.ts": `import type { Digits } from "${path}";
export const checkDigit = (digits: Digits): number => digits.length;`,
    },
  );
  const checked = releaseCheck(folder);
  expect(checked.status).toBe(isCaught ? 1 : 0);
  expect(checked.output.includes("Internal resolution error")).toBe(isCaught);
  expect(run(tsc7, ["--noEmit"], folder).status).not.toBe(0);

  const app = consumer(pack(folder), WRONG_CALL);
  expect(run(tsc7, [], app).output).toMatch(/index\.d\.ts.*TS(2307|2835)/);
  succeed(run(tsc7, ["--skipLibCheck"], app));
});

describe("a type from a dependency's dependency", () => {
  const INFERRED = `import express, { type Request } from "express";
export const app = express();
export const filters = (request: Request) => request.query;`;
  const ANNOTATED = `import express, { type Express, type Request } from "express";
export const app: Express = express();
export const filters = (request: Request): Request["query"] => request.query;`;
  const INDIRECT = ["express-serve-static-core", "qs"];

  /** As pnpm lays it out: only direct dependencies are linked into node_modules. */
  function server(source: string, direct: string[] = []): string {
    const names = ["express", ...direct];
    const dependencies = Object.fromEntries(names.map((name) => [`@types/${name}`, "*"]));
    const compilerOptions = { module: "nodenext", declaration: true, skipLibCheck: true };
    const folder = scratch({
      "package.json": { type: "module", dependencies },
      "tsconfig.json": { compilerOptions, files: ["app.ts"] },
      "app.ts": source,
    });
    const store = join(folder, "node_modules/.pnpm/store");
    for (const name of ["express", ...INDIRECT]) {
      const path = join("node_modules/@types", name);
      cpSync(join(repository, path), join(store, path), { recursive: true });
    }
    linkPackages(store, ["@types/node"]);
    linkPackages(folder, Object.keys(dependencies), store);
    return folder;
  }

  test("is TS2883, or TS2742 on 5.9, while declarations are on", () => {
    const folder = server(INFERRED);
    for (const [tsc, code] of [
      [tsc7, "TS2883"],
      [tsc6, "TS2883"],
      [tsc5, "TS2742"],
    ] as const) {
      const refused = run(tsc, [], folder);
      expect(errorCodes(refused)).toEqual([code]);
      expectQuoted(refused, "cannot be named without a reference to");
      expect(refused.output).toMatch(/'filters'.*@types\/qs/);
    }
    succeed(run(tsc7, ["--declaration", "false"], folder));
  });

  test("is fixed by annotations, or by depending on the package", () => {
    succeed(run(tsc7, ["--isolatedDeclarations"], server(ANNOTATED)));
    succeed(run(tsc7, [], server(INFERRED, INDIRECT)));
  });
});

// Proves: `tsc` never deletes output, so the build of a deleted source file is still packed. Delete `dist` before a release.
test("the output of a deleted source is packed until dist is deleted", () => {
  const folder = library("good", {}, { "src/old.ts": "export {};" });
  const packed = () => run(npm, ["pack", "--dry-run", "--json"], folder, npmEnvironment()).output;
  expect(packed()).toContain("dist/old.js");
  rmSync(join(folder, "src/old.ts"));
  expect(packed()).toContain("dist/old.js");
  rmSync(join(folder, "dist"), { recursive: true });
  expect(packed()).toContain("dist/index.js");
  expect(packed()).not.toContain("dist/old.js");
});

// Proves: With `incremental` or `composite`, delete the `.tsbuildinfo` file too, or `tsc` writes nothing and you pack no code.
test.each(["incremental", "composite"])("%s packs no code once only dist is deleted", (option) => {
  const compilerOptions = { module: "nodenext", rootDir: "src", outDir: "dist", [option]: true };
  const folder = library("good", {}, { "tsconfig.json": { compilerOptions, include: ["src"] } });
  const packed = () => run(npm, ["pack", "--dry-run", "--json"], folder, npmEnvironment());
  expect(packed().output).toContain("dist/index.js");
  rmSync(join(folder, "dist"), { recursive: true });
  const empty = packed();
  succeed(empty);
  expect(empty.output).not.toContain("dist/");
  rmSync(join(folder, "tsconfig.tsbuildinfo"));
  expect(packed().output).toContain("dist/index.js");
});

test("ReturnType of a generic function needs the type argument", () => {
  const folder = scratch({
    "app.ts": `declare function connect<T>(): { rows: T[] };
      const plain: ReturnType<typeof connect> = connect<string>();
      const exact: ReturnType<typeof connect<string>> = connect<string>();
      plain.rows[0].trim();
      exact.rows[0].trim();`,
  });
  expect(run(tsc7, ["--noEmit", "app.ts"], folder).output).toMatch(/^app\.ts\(4,.*unknown.*\n$/);
});
