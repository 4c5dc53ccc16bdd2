import { expect, test } from "vitest";
import { lint } from "../support/preset.ts";
import { scratch } from "../support/scratch.ts";
import { node, run } from "../support/tools.ts";

test.each([
  ['throw "full";', true],
  ["throw { status: 452 };", true],
  ["declare const caught: any; throw caught;", false],
  ["declare const caught: unknown; throw caught;", false],
  ['await new Promise((_, reject) => reject("full"));', false],
])("only-throw-error on %s fires: %s", (source, fires) => {
  expect(lint(source).includes("only-throw-error")).toBe(fires);
});

test("a catch callback passes once its parameter is unknown", () => {
  const rule = "use-unknown-in-catch-callback-variable";
  expect(lint("await Promise.resolve().catch((error) => error);")).toContain(rule);
  expect(lint("await Promise.resolve().catch((error: unknown) => error);")).not.toContain(rule);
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
