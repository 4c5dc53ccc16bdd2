import { expect, test } from "vitest";
import { copyExamples, writeFiles, type Files } from "../support/scratch.ts";
import { errorCodes, run, tsc6, tsc7, type Outcome } from "../support/tools.ts";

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
  expect(check(files, [], tsc6).status).toBe(0);
  expect(errorCodes(check(files))).toContain(code);
});

test("three slips are silent", () => {
  expect(errorCodes(check({ "right.js": checked(WRONG) }))).toEqual(["TS2322"]);
  const slips = {
    "late.js": `export const first = 1;\n${checked(WRONG)}`,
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
