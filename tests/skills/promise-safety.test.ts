import { expect, test } from "vitest";
import { reportedLines } from "../support/lint-lines.ts";
import { scratch } from "../support/scratch.ts";
import { node, node24, run, type Outcome } from "../support/tools.ts";

const HELPERS = `
const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
const fail = async () => { throw new Error("disk full"); };
`;

function runInTry(body: string): Outcome {
  const source = `${HELPERS} try { ${body} } catch { console.log("caught"); }`;
  return run(node, ["main.mjs"], scratch({ "main.mjs": source }));
}

test.each([
  ["a dropped call", "fail();"],
  ["a voided call", "void fail();"],
  ["an async forEach", "[1].forEach(async () => { await fail(); });"],
  ["a promise awaited second", "const a = pause(1), b = fail(); await a; await b;"],
])("the rejection of %s bypasses try and ends the process", (_name, body) => {
  const { status, stdout, output } = runInTry(body);
  expect({ status, stdout }).toEqual({ status: 1, stdout: "" });
  expect(output).toContain("disk full");
});

test("Promise.all rejects to the catch while the rest run on", () => {
  const body = 'await Promise.all([pause(1).then(() => console.log("ran on")), fail()]);';
  expect(runInTry(body)).toMatchObject({ status: 0, stdout: "caught\nran on\n" });
});

test.each([
  ["return", "released\nworked\n"],
  ["return await", "worked\nreleased\n"],
])("%s under using decides when clean-up runs", (keyword, expected) => {
  const source = `async function backUp() {
    using lock = { [Symbol.dispose]: () => console.log("released") };
    ${keyword} Promise.resolve().then(() => console.log("worked"));
  }
  await backUp();`;
  expect(run(node24, ["main.mjs"], scratch({ "main.mjs": source })).stdout).toBe(expected);
});

test("no-floating-promises is quiet about void, and about a promise typed any", () => {
  const declarations = "declare function save(): Promise<void>; declare function untyped(): any;";
  const lines = [declarations, "save();", "void save();", "untyped();"];
  expect(reportedLines("typescript/no-floating-promises", lines)).toEqual(["save();"]);
});
