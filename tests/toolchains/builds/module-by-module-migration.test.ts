import { cpSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { expect, test } from "vitest";
import { copyExamples, linkPackages, writeFiles, type Files } from "../../support/scratch.ts";
import { linkCommands, shell, shellFence } from "../../support/skill-commands.ts";
import { errorCodes, node, repository, run, tsc7 } from "../../support/tools.ts";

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

test.each(['"sourceMap": true', '"noEmit": true', '"composite": true'])(
  "with %s, the comparison passes added types and fails a changed expression",
  (option) => {
    const folder = project({ "src/expenses.ts": "export {};" });
    const config = readFileSync(join(folder, "tsconfig.json"), "utf8");
    writeFiles(folder, {
      "tsconfig.json": config.replace('"strict"', `${option}, "strict"`),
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
  },
);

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

// Proves: Files that import each other in a cycle have no right order, and the list prints them without a warning.
test("the list does not point out a cycle", () => {
  const folder = project({ "src/a.js": 'import "./b.js";', "src/b.js": 'import "./a.js";' });
  const { output } = shell(shellFence(SKILL, "--listFilesOnly"), folder);
  const lines = output.trim().split("\n");
  expect(lines.map((line) => basename(line))).toEqual(["b.js", "a.js", "odometer.js"]);
});

// Proves: Unless `verbatimModuleSyntax` is on, a `.ts` file drops an import whose names are unused, so that module's side effects no longer run. Write `import "./setup.js"` to keep them.
test("an unused import loses its side effects in a .ts file", () => {
  const unused = 'import { ready } from "./setup.js";';
  const folder = project({
    "src/setup.js": 'console.log("set up");\nexport const ready = true;',
    "src/before.js": unused,
    "src/after.ts": unused,
    "src/bare.ts": 'import "./setup.js";',
  });
  const printed = (name: string) => run(node, [`dist/${name}.js`], folder).output;
  expect(run(tsc7, [], folder).status).toBe(0);
  expect(["before", "after", "bare"].map(printed)).toEqual(["set up\n", "", "set up\n"]);
  expect(run(tsc7, ["--verbatimModuleSyntax"], folder).status).toBe(0);
  expect(printed("after")).toBe("set up\n");
});

// Proves: Unchecked JavaScript can still call a converted function with the wrong arguments. Keep the function's run-time checks until its callers are converted too.
test("a JavaScript caller is not held to the new types", () => {
  const folder = project({
    "src/add.ts": "export const addOne = (km: number) => km + 1;",
    "src/caller.js": 'import { addOne } from "./add.js";\nconsole.log(addOne("4"));',
  });
  expect(run(tsc7, [], folder).status).toBe(0);
  expect(run(node, ["dist/caller.js"], folder).output).toBe("41\n");
});

// Proves: In a CommonJS file, changing `exports.x =` to `export` rewrites the output, so the comparison shows differences even when the behaviour is the same.
test("export changes a CommonJS file's output, and not its result", () => {
  const folder = project({
    "src/before.cjs": "exports.rate = 45;",
    "src/after.cts": "export const rate = 45;",
  });
  expect(run(tsc7, [], folder).status).toBe(0);
  const built = (name: string) => readFileSync(join(folder, "dist", name), "utf8");
  expect(built("after.cjs")).not.toBe(built("before.cjs"));
  const rates = 'require("./dist/before.cjs").rate + " " + require("./dist/after.cjs").rate';
  expect(run(node, ["-p", rates], folder).output).toBe("45 45\n");
});

// Proves: If your tsconfig has `emitDeclarationOnly`, the `diff` above finds no JavaScript and passes, so add `--emitDeclarationOnly false` to both builds.
// Proves: If your tsconfig has `allowImportingTsExtensions`, the compiler refuses `--noEmit false` (TS5096), so add `--rewriteRelativeImportExtensions`.
test("two options need another flag before the comparison sees a change", () => {
  const compare = (options: object, flag: string) => {
    const compilerOptions = {
      allowJs: true,
      rootDir: "src",
      module: "nodenext",
      lib: ["es5"],
      ...options,
    };
    const folder = project({
      "tsconfig.json": { compilerOptions, include: ["src"] },
      "src/expenses.ts": "export {};",
    });
    const script = shellFence(SKILL, "diff -r")
      .replaceAll("npx tsc", `npx tsc ${flag}`)
      .replace(/^#.*$/m, "echo 'export const distance = (trip: any) => trip;' > src/odometer.ts");
    return shell(`git init -q && git add src\n${script}`, folder);
  };
  const declarations = { declaration: true, emitDeclarationOnly: true };
  expect(compare(declarations, "")).toMatchObject({ status: 0, output: "" });
  expect(compare(declarations, "--emitDeclarationOnly false").output).toContain(
    "> export const distance",
  );
  const extensions = { noEmit: true, allowImportingTsExtensions: true };
  expect(errorCodes(compare(extensions, ""))).toEqual(["TS5096"]);
  expect(compare(extensions, "--rewriteRelativeImportExtensions").output).toContain(
    "> export const distance",
  );
});

// Proves: If your tsconfig has `declarationDir`, both builds overwrite the real `.d.ts` files there, without their comments. Add `--declarationDir .before` to the first build, and `--declarationDir .after` to the second.
test("declarationDir has to be redirected too", () => {
  const compilerOptions = {
    rootDir: "src",
    lib: ["es5"],
    declaration: true,
    declarationDir: "types",
  };
  const folder = project({
    "tsconfig.json": { compilerOptions, files: ["src/rate.ts"] },
    "src/rate.ts": "/** Pence. */\nexport declare const rate: number;",
    "types/rate.d.ts": "published",
  });
  const [build = ""] = shellFence(SKILL, "diff -r").split("\n");
  const declarationsAfter = (command: string) => {
    expect(shell(command, folder).status).toBe(0);
    return readFileSync(join(folder, "types/rate.d.ts"), "utf8");
  };
  expect(declarationsAfter(`${build} --declarationDir .before`)).toBe("published");
  expect(declarationsAfter(build)).toBe("export declare const rate: number;\n");
});

test("module.exports declares no exports once the file is renamed", () => {
  const importer = 'import { rate } from "./rates.cjs";\nexport const twice = rate * 2;';
  const source = 'const path = require("node:path");\nmodule.exports = { rate: 45 };';
  const errorsWith = (files: Files) => {
    const folder = project({ "src/use.cts": importer, ...files });
    linkPackages(folder, ["@types/node"]);
    return errorCodes(run(tsc7, ["--types", "node", "--skipLibCheck"], folder));
  };
  expect(errorsWith({ "src/rates.cjs": source })).toEqual([]);
  expect(errorsWith({ "src/rates.cts": source })).toEqual(["TS2305"]);
  expect(errorsWith({ "src/rates.cts": "export const rate = 45;" })).toEqual([]);
});

// Proves: After a change to `export function x`, calls inside the file no longer go through `exports.x`, so a test's stub misses them.
test("a stubbed export no longer reaches calls in its own file", () => {
  const folder = project({
    "src/before.cjs": "exports.rate = () => 45;\nexports.cost = () => exports.rate();",
    "src/after.cts": "export function rate() { return 45; }\nexport const cost = () => rate();",
  });
  expect(run(tsc7, [], folder).status).toBe(0);
  const stubbed = (name: string) =>
    run(
      node,
      ["-p", `m = require("./dist/${name}.cjs"); m.rate = () => 1; String(m.cost())`],
      folder,
    ).output;
  expect(["before", "after"].map(stubbed)).toEqual(["1\n", "45\n"]);
});

// Proves: If your tsconfig has no `include`, `files` or `exclude`, the comparison's `--outDir` makes the compiler read an existing `dist` as source, and fail. Add `"include": ["src"]`.
test("without include, the comparison reads an earlier build", () => {
  const compilerOptions = { allowJs: true, rootDir: "src", outDir: "dist", lib: ["es5"] };
  const folder = project({ "tsconfig.json": { compilerOptions }, "src/expenses.ts": "export {};" });
  expect(run(tsc7, [], folder).status).toBe(0);
  const [build = ""] = shellFence(SKILL, "diff -r").split("\n");
  expect(errorCodes(shell(build, folder))).toContain("TS6059");
  writeFiles(folder, { "tsconfig.json": { compilerOptions, include: ["src"] } });
  expect(shell(build, folder).status).toBe(0);
});

// Proves: If your tsconfig has `noEmit` and no `rootDir`, TypeScript 6 and 7 refuse the comparison's `--outDir` (TS5011), so add `--rootDir .` to both builds.
// Proves: If your tsconfig only lists `references`, the `--listFilesOnly` command prints nothing, though JavaScript remains. Name a project in each command, with `-p`.
test("a bundler's configs need -p and --rootDir", () => {
  const compilerOptions = { allowJs: true, noEmit: true, lib: ["es5"] };
  const folder = project({
    "tsconfig.json": { files: [], references: [{ path: "tsconfig.app.json" }] },
    "tsconfig.app.json": { compilerOptions, include: ["src"] },
    "src/expenses.ts": "export {};",
  });
  const inApp = (command: string) =>
    shell(command.replace("npx tsc", "npx tsc -p tsconfig.app.json"), folder);
  const list = shellFence(SKILL, "--listFilesOnly");
  expect(shell(list, folder).output).toBe("");
  expect(inApp(list).output).toContain("odometer.js");
  const [build = ""] = shellFence(SKILL, "diff -r").split("\n");
  expect(errorCodes(inApp(build))).toEqual(["TS5011"]);
  expect(inApp(`${build} --rootDir .`).status).toBe(0);
});
