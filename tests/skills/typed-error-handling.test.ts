import { expect, test } from "vitest";
import { reportedLines } from "../support/lint-lines.ts";
import { scratch } from "../support/scratch.ts";
import { errorCodes, node, run, tsc7 } from "../support/tools.ts";

test("only-throw-error refuses plain values, but not any, unknown or a rejection", () => {
  const refused = ['() => { throw "full"; };', "() => { throw { status: 452 }; };"];
  const allowed = [
    "(caught: any) => { throw caught; };",
    "(caught: unknown) => { throw caught; };",
    'await new Promise((_, reject) => reject("full"));',
  ];
  expect(reportedLines("typescript/only-throw-error", [...refused, ...allowed])).toEqual(refused);
});

test("a catch callback passes once its parameter is unknown", () => {
  const bare = "await Promise.resolve().catch((error) => error);";
  const annotated = "await Promise.resolve().catch((error: unknown) => error);";
  const rule = "typescript/use-unknown-in-catch-callback-variable";
  expect(reportedLines(rule, [bare, annotated])).toEqual([bare]);
});

// Proves: Without `strictNullChecks`, `if (!result.ok)` does not narrow a result to its failure. Write `result.ok === false` there.
test("without strictNullChecks, only a comparison narrows a result", () => {
  const errorsFor = (condition: string) => {
    const folder = scratch({
      "tsconfig.json": { compilerOptions: { strictNullChecks: false, lib: ["es5"] } },
      "main.ts": `declare const result: { ok: true } | { ok: false; reason: string };
        if (${condition}) result.reason;`,
    });
    return errorCodes(run(tsc7, ["--noEmit"], folder));
  };
  expect(errorsFor("!result.ok")).toEqual(["TS2339"]);
  expect(errorsFor("result.ok === false")).toEqual([]);
});

// Proves: To log a caught value, pass it whole to `console.error`. `JSON.stringify` leaves out an error's message, stack and cause.
test("console.error keeps what JSON drops", () => {
  const error = 'new Error("full", { cause: "quota" })';
  const outputOf = (code: string) => run(node, ["--eval", code], scratch()).output;
  expect(outputOf(`console.error(${error})`)).toMatch(/^Error: full\n +at .*\[cause\]: 'quota'/s);
  expect(outputOf(`console.error(JSON.stringify(${error}))`)).toBe("{}\n");
});

// Proves: `String(error)` gives `[object Object]` for a plain object, and itself throws for an object with no prototype, which hides the original failure. When you need text in Node, use `inspect(error)` from `node:util`.
test.each([
  ["String({ status: 452 })", "[object Object]"],
  ["String(Object.create(null))", "TypeError: Cannot convert object to primitive value"],
  ["util.inspect({ status: 452 })", "{ status: 452 }"],
  ["util.inspect(Object.create(null))", "[Object: null prototype] {}"],
])("%s gives %s", (expression, expected) => {
  expect(run(node, ["--print", expression], scratch()).output.split("\n")).toContain(expected);
});

// Proves: Node's file errors have no class of their own, only a `code`. Test `typeof error === "object" && error !== null && "code" in error && error.code === "ENOENT"`.
test("a file error is a plain Error with a code", () => {
  const code = 'try { fs.readFileSync("absent") } catch (e) { `${e.constructor.name} ${e.code}` }';
  expect(run(node, ["--print", code], scratch()).stdout).toBe("Error ENOENT\n");
});

// Proves: `instanceof` is false when the error was made from another copy of the class. That happens when a package is installed twice.
// Proves: In both cases, compare the error's `name` or `code`.
test("another realm and a second copy fail instanceof, and keep their name", () => {
  const mailer = 'module.exports = class extends Error { name = "MailboxFullError" };';
  const folder = scratch({
    "first.cjs": mailer,
    "second.cjs": mailer,
    "main.cjs": `const foreign = require("node:vm").runInNewContext("new RangeError()");
      console.log(foreign instanceof Error, foreign.name);
      const copy = new (require("./second.cjs"))();
      console.log(copy instanceof require("./first.cjs"), copy.name);`,
  });
  expect(run(node, ["main.cjs"], folder).stdout).toBe("false RangeError\nfalse MailboxFullError\n");
});
