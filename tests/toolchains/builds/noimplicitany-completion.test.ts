import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import {
  copyExamples,
  linkPackages,
  scratch,
  writeFiles,
  type Files,
} from "../../support/scratch.ts";
import { linkCommands, shell, shellFence } from "../../support/skill-commands.ts";
import { errorCodes, run, tsc7, tsx } from "../../support/tools.ts";

const SKILL = "noimplicitany-completion";

function looseProject(files: Files = {}): string {
  const folder = copyExamples(SKILL, "bad");
  writeFiles(folder, files);
  linkCommands(folder);
  return folder;
}

const untyped = (count: number): string =>
  Array.from({ length: count }, (_, index) => `function f${index}(value) {}`).join("\n");

// Proves: The types do not check the input. In the Good example, a line with no amount gives `NaN` and an empty amount gives `0`, and both are a `number`. Validate data from outside where you read it (`runtime-type-reconstruction`).
test("the good parser compiles, and lets a missing amount through", () => {
  const folder = copyExamples(SKILL, "good");
  const source = readFileSync(join(folder, "pledges.ts"), "utf8");
  writeFiles(folder, {
    "pledges.ts": `${source}console.log(fromCsv("Noor").amount, fromCsv("Noor,").amount);`,
  });
  expect(run(tsc7, [], folder).output).toBe("");
  expect(run(tsx, ["pledges.ts"], folder).stdout).toBe("75\nNaN 0\n");
});

test("the ratchet passes only at the pinned count", () => {
  const folder = looseProject();
  const ratchet = (source: string): number | null => {
    writeFiles(folder, { "server.ts": source });
    // Colour codes would split "error TS".
    return shell(`unset NO_COLOR; export FORCE_COLOR=1\n${shellFence(SKILL, "-eq 1600")}`, folder)
      .status;
  };
  // pledges.ts has the other one.
  expect(ratchet(untyped(1599))).toBe(0);
  expect(ratchet(untyped(1600))).toBe(1);
  expect(ratchet(untyped(1598))).toBe(1);
  expect(ratchet(`${untyped(1599)}\nconst broken = ;`)).toBe(1);
  expect(errorCodes(run(tsc7, ["--noImplicitAny"], folder))).toEqual(["TS1109"]);
});

test("the report counts errors by file, the worst first", () => {
  const { stdout } = shell(shellFence(SKILL, "uniq"), looseProject({ "server.ts": untyped(3) }));
  expect(stdout.trim().split(/\s+/)).toEqual(["3", "server.ts", "1", "pledges.ts"]);
});

test("the report keeps a path that has brackets", () => {
  const folder = looseProject({ "app/(shop)/page.ts": untyped(2) });
  expect(shell(shellFence(SKILL, "uniq"), folder).stdout).toContain("2 app/(shop)/page.ts\n");
});

test("a flag set to false in the config overrides --strict", () => {
  const config = (compilerOptions: object) =>
    looseProject({
      "tsconfig.json": { compilerOptions },
      "pledges.ts": "function total() { return this.amount; }",
    });
  const flags = ["--noEmit", "--strict"];
  expect(run(tsc7, flags, config({ noImplicitThis: false })).status).toBe(0);
  expect(errorCodes(run(tsc7, flags, config({})))).toEqual(["TS2683"]);
});

test("one signature types the callbacks passed to it", () => {
  const errorsWith = (parameter: string): string => {
    const source = `function each(${parameter}) {}\neach((donor) => {});`;
    return run(tsc7, ["--noImplicitAny"], looseProject({ "each.ts": source })).output;
  };
  expect(errorsWith("visit")).toContain("Parameter 'donor' implicitly has an 'any' type");
  expect(errorsWith("visit: (name: string) => void")).not.toContain("each.ts");
});

// Proves: Turn on `noImplicitAny` before `strictNullChecks`. With `strictNullChecks` alone, `const rows = []` is a `never[]`, so `rows.push(1)` gets an error that disappears once both are on.
test("strictNullChecks first adds errors that noImplicitAny takes away", () => {
  const folder = looseProject({ "pledges.ts": "const rows = [];\nrows.push(1);" });
  expect(errorCodes(run(tsc7, ["--strictNullChecks"], folder))).toEqual(["TS2345"]);
  expect(run(tsc7, ["--strictNullChecks", "--noImplicitAny"], folder).status).toBe(0);
});

// Proves: Finish with `strict` itself, not a list of single flags. Without `useUnknownInCatchVariables`, the `error` in `catch (error)` is still `any`. Without `strictBuiltinIteratorReturn`, `items.values().next().value` is `any` too. `strict` includes both flags.
test("the usual list of flags is not strict", () => {
  const folder = looseProject({
    "pledges.ts": `try {} catch (error) { error.message; }
      const first: number = [1].values().next().value;`,
  });
  const flags = [
    "--noImplicitAny",
    "--noImplicitThis",
    "--alwaysStrict",
    "--strictNullChecks",
    "--strictFunctionTypes",
    "--strictBindCallApply",
    "--strictPropertyInitialization",
  ];
  expect(run(tsc7, flags, folder).status).toBe(0);
  expect(errorCodes(run(tsc7, ["--strict"], folder))).toEqual(["TS18046", "TS2322"]);
  const completed = [...flags, "--useUnknownInCatchVariables", "--strictBuiltinIteratorReturn"];
  expect(errorCodes(run(tsc7, completed, folder))).toEqual(["TS18046", "TS2322"]);
});

// Proves: Instead of counting errors, you can list the finished files under `files` in a second, strict tsconfig.
// Proves: The second config also checks every TypeScript file that a listed file imports, so add a file only after its imports are finished (`module-by-module-migration`).
// Proves: `noImplicitAny` and `strict` report nothing in a `.js` file without `checkJs` or `// @ts-check`, so count the remaining `.js` files too.
test("a config of finished files checks their TypeScript imports, and no JavaScript", () => {
  const folder = scratch({
    "tsconfig.json": { compilerOptions: { strict: true, allowJs: true }, files: ["done.ts"] },
    "done.ts": 'import "./loose.js";\nimport "./plain.js";',
    "loose.ts": `export ${untyped(1)}`,
    "plain.js": `export ${untyped(1)}`,
  });
  expect(run(tsc7, ["--noEmit"], folder).output.match(/^\w+\.\w+/gm)).toEqual(["loose.ts"]);
});

// Proves: If your tsconfig.json has only `references` and an empty `files`, the commands above check nothing and count zero errors. Run them for each project, with `-p`.
test("a root of references counts nothing", () => {
  const folder = scratch({
    "tsconfig.json": { files: [], references: [{ path: "app" }] },
    "app/tsconfig.json": { compilerOptions: { composite: true, strict: false, lib: ["es5"] } },
    "app/server.ts": untyped(2),
  });
  linkCommands(folder);
  const report = shellFence(SKILL, "uniq");
  expect(shell(report, folder).output).toBe("");
  expect(shell(report.replace("tsc", "tsc -p app"), folder).output.trim()).toBe("2 app/server.ts");
});

// Proves: If it `extends` the first, it inherits `include`. Override that with `"include": ["src/**/*.d.ts"]`, which adds only your declaration files to the list.
test("a config that extends the loose one has to replace its include", () => {
  const strict = {
    extends: "./tsconfig.json",
    compilerOptions: { strict: true },
    files: ["src/done.ts"],
  };
  const folder = scratch({
    "tsconfig.json": { compilerOptions: { strict: false, noEmit: true }, include: ["src"] },
    "inherits.json": strict,
    "replaces.json": { ...strict, include: ["src/**/*.d.ts"] },
    "src/globals.d.ts": "declare const BUILD: string;",
    "src/done.ts": "export const build = BUILD;",
    "src/loose.ts": `export ${untyped(1)}`,
  });
  expect(run(tsc7, ["-p", "inherits.json"], folder).output).toContain("src/loose.ts");
  expect(run(tsc7, ["-p", "replaces.json"], folder).status).toBe(0);
});

// Proves: In a `.ts` file, `require()` returns `any` with no error, even under `strict`. Replace it with `import` (`write-modern-javascript`).
test("strict does not report the any from require", () => {
  const folder = looseProject({
    "pledges.ts": "export const goal = 500;",
    "required.ts": 'require("./pledges").goal.typo;',
    "imported.ts": 'import { goal } from "./pledges.js";\ngoal.typo;',
  });
  linkPackages(folder, ["@types/node"]);
  const { output } = run(tsc7, ["--strict", "--types", "node", "--skipLibCheck"], folder);
  expect(output.match(/^\w+\.ts/gm)).toEqual(["imported.ts"]);
});

// Proves: An inherited `"noImplicitAny": false` overrides `strict`, so set that flag to `true` as well.
test("a strict config has to undo an inherited noImplicitAny", () => {
  const extending = (compilerOptions: object) => ({ extends: "./tsconfig.json", compilerOptions });
  const folder = scratch({
    "tsconfig.json": { compilerOptions: { noImplicitAny: false, noEmit: true, lib: ["es5"] } },
    "strict.json": extending({ strict: true }),
    "both.json": extending({ strict: true, noImplicitAny: true }),
    "done.ts": untyped(1),
  });
  expect(run(tsc7, ["-p", "strict.json"], folder).status).toBe(0);
  expect(run(tsc7, ["-p", "both.json"], folder).output).toContain("TS7006");
});
