import { expect, test } from "vitest";
import { copyExamples, linkPackages, writeFiles, type Files } from "../../support/scratch.ts";
import { errorCodes, run, tsc5, tsc6, tsc7, type Outcome } from "../../support/tools.ts";

function check(files: Files, flags: string[] = [], tsc = tsc7): Outcome {
  const folder = copyExamples("ts-check-jsdoc-experiment", "good");
  writeFiles(folder, files);
  return run(tsc, flags, folder);
}

const checked = (...lines: string[]): string => ["// @ts-check", ...lines].join("\n");
const WRONG = '/** @type {number} */\nexport const guests = "two";';

test("the recommended forms are all checked", () => {
  // Each directive fails the run unless the form above it took effect.
  const source = checked(
    '/** @import { Reply } from "./rsvp.js" */',
    "/** @type {Reply} */",
    "// @ts-expect-error",
    'const typed = { name: "Imani" };',
    "/** @satisfies {Reply} */",
    "// @ts-expect-error",
    'const kept = { name: "Imani", plusOnes: "2" };',
    "/** @param {number} [limit] */",
    "function page(limit) {}",
    "page();",
    "/** @template T\n * @param {T} value */",
    "const same = (value) => value;",
    "// @ts-expect-error",
    "same(1).length;",
    'const reply = /** @type {Reply} */ (JSON.parse("{}"));',
    "// @ts-expect-error",
    "reply.typo;",
    "/** @type {(text: string) => number} */",
    "// @ts-expect-error",
    "const size = (text) => text.typo;",
    'const Meal = /** @type {const} */ ({ fish: "fish" });',
    "/** @typedef {typeof Meal[keyof typeof Meal]} MealName */",
    "/** @type {MealName} */",
    "// @ts-expect-error",
    'const meal = "beef";',
  );
  expect(check({ "forms.js": source })).toMatchObject({ status: 0, output: "" });
});

test.each([
  ["/** @param {function(string): number} size */\nfunction use(size) {}", "TS1005"],
  ["const defaults = { a: 1 };\n/** @type {defaults} */\nlet options;", "TS2749"],
  ['/** @enum {string} */\nconst Meal = { fish: "fish" };\n/** @type {Meal} */\nlet m;', "TS2749"],
])("6 accepts and 7 refuses %j", (source, code) => {
  const files = { "old.js": checked(source) };
  expect(check(files, ["--skipLibCheck"], tsc6).status).toBe(0);
  expect(errorCodes(check(files))).toContain(code);
});

// Proves: Three mistakes turn a check off with no warning. `// @ts-check` is ignored below the first statement, even if that is `"use strict"`. A type comment is ignored if it opens with `/*` instead of `/**`. An assertion is ignored if its expression has no parentheses.
test("three slips are silent", () => {
  expect(errorCodes(check({ "right.js": checked(WRONG) }))).toEqual(["TS2322"]);
  const slips = {
    "late.js": `export const first = 1;\n${checked(WRONG)}`,
    "directive.js": `"use strict";\n${checked(WRONG)}`,
    "asterisk.js": checked(WRONG.replace("/**", "/*")),
    "assertion.js": checked('const n = /** @type {number} */ JSON.parse("1");', "n.typo;"),
  };
  expect(check(slips).status).toBe(0);
});

test("checkJs reaches every file but those marked @ts-nocheck", () => {
  const { output } = check({ "new.js": WRONG, "old.js": `// @ts-nocheck\n${WRONG}` }, [
    "--checkJs",
  ]);
  expect(output).toContain("new.js");
  expect(output).not.toContain("old.js");
});

// Proves: Under `strict`, each parameter whose type is neither written nor inferred is reported as an implicit `any` (TS7006). For a first look at a large file, pass `--noImplicitAny false`. That flag also stops checking values typed `{Object}`, allows `{Array}` with no element type, and lets you read a misspelled property of an object literal, so drop it after that first look.
test("turning noImplicitAny off loosens more than parameters", () => {
  const files = {
    "loose.js": checked(
      "function untyped(value) {}",
      "/** @param {Object} options\n * @param {Array} rows */",
      "function vague(options, rows) { options.typo; }",
      "const literal = { a: 1 };",
      "literal.typo;",
    ),
  };
  expect(errorCodes(check(files))).toEqual(["TS2314", "TS2339", "TS7006"]);
  expect(check(files, ["--noImplicitAny", "false"]).status).toBe(0);
});

test("an annotation in a JavaScript file is TS8010", () => {
  expect(check({ "annotated.js": "let guests: number;" }).output).toContain(
    "TS8010: Type annotations can only be used in TypeScript files",
  );
});

// Proves: With the config above, Node's globals such as `process` are unknown. Install `@types/node`, and add `"node"` to `types`.
test("Node's globals need the package and the types entry", () => {
  const folder = copyExamples("ts-check-jsdoc-experiment", "good");
  writeFiles(folder, { "script.js": checked("process.cwd();") });
  linkPackages(folder, ["@types/node"]);
  expect(errorCodes(run(tsc7, [], folder))).toEqual(["TS2591"]);
  expect(run(tsc7, ["--types", "node", "--skipLibCheck"], folder).status).toBe(0);
});

// Proves: The compiler ignores JSDoc types once a file is renamed to `.ts`. If you are about to migrate, rename first and write the types once, as annotations (`module-by-module-migration`).
test("JSDoc types stop counting in a .ts file", () => {
  expect(errorCodes(check({ "guests.js": checked(WRONG) }))).toEqual(["TS2322"]);
  expect(check({ "guests.ts": checked(WRONG) }).status).toBe(0);
  expect(errorCodes(check({ "guests.ts": 'export const guests: number = "two";' }))).toEqual([
    "TS2322",
  ]);
});

// Proves: Before TypeScript 7, `@type` and `@satisfies` check nothing above `module.exports = { … }`, and neither does `@satisfies` above `export default { … }`. In a config file, put the comment on a `const`, and export that.
test("before 7, a comment on an export checks nothing, and one on a const does", () => {
  const wrong = (tag: string, target: string) =>
    checked(`/** @${tag} {{ port: number }} */`, `${target} { port: "80" };`);
  const files = {
    "a.cjs": wrong("type", "module.exports ="),
    "b.cjs": wrong("satisfies", "module.exports ="),
    "c.mjs": wrong("satisfies", "export default"),
    "d.cjs": `${wrong("type", "const config =")}\nmodule.exports = config;`,
    "e.mjs": `${wrong("satisfies", "const config =")}\nexport default config;`,
  };
  const reported = (tsc: typeof tsc7) =>
    check(files, ["--skipLibCheck"], tsc).output.match(/^\w(?=\.[cm]js)/gm);
  expect(reported(tsc7)).toEqual(["a", "b", "c", "d", "e"]);
  expect(reported(tsc6)).toEqual(["d", "e"]);
  expect(reported(tsc5)).toEqual(["d", "e"]);
});

// Proves: In an ES module, that config also refuses a relative import with no file extension (TS2835). If a bundler builds the files, set `"module": "preserve"`.
test("an import with no extension needs the bundler's module setting", () => {
  const files = {
    "seats.js": "export const seats = 1;",
    "use.js": checked('import { seats } from "./seats";'),
  };
  expect(errorCodes(check(files))).toEqual(["TS2835"]);
  expect(check(files, ["--module", "preserve"]).status).toBe(0);
});

// Proves: `tsc` skips files and folders whose names start with a dot, even with `// @ts-check`. Name them: `"include": ["**/*", ".*.js", ".storybook/*"]`.
test("dot files are checked only when include names them", () => {
  const files = { ".prettierrc.js": checked(WRONG), ".storybook/main.js": checked(WRONG) };
  expect(check(files, ["--checkJs"]).status).toBe(0);
  const named = { extends: "./tsconfig.json", include: ["**/*", ".*.js", ".storybook/*"] };
  const { output } = check({ ...files, "named.json": named }, ["-p", "named.json"]);
  for (const name of Object.keys(files)) expect(output).toContain(name);
});
