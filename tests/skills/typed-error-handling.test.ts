import { expect, test } from "vitest";
import { reportedLines } from "../support/lint-lines.ts";
import { scratch } from "../support/scratch.ts";
import { node, run } from "../support/tools.ts";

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

test.each([
  ["JSON drops what an error says", 'JSON.stringify(new Error("full", { cause: 1 }))', "{}"],
  ["another realm fails instanceof", 'vm.runInNewContext("new Error()") instanceof Error', "false"],
  [
    "a file error is a plain Error with a code",
    'try { fs.readFileSync("absent") } catch (e) { `${e.constructor.name} ${e.code}` }',
    "Error ENOENT",
  ],
])("%s", (_name, expression, expected) => {
  expect(run(node, ["--print", expression], scratch()).stdout.trim()).toBe(expected);
});

test.each([
  ["return", "escaped\n"],
  ["return await", "caught\n"],
])("%s inside try decides whether catch sees a rejection", (keyword, expected) => {
  const source = `async function send() {
    try { ${keyword} Promise.reject(new Error("full")); } catch { return "caught"; }
  }
  console.log(await send().catch(() => "escaped"));`;
  expect(run(node, ["main.mjs"], scratch({ "main.mjs": source })).stdout).toBe(expected);
});
