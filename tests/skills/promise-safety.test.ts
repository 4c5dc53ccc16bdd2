import { expect, test } from "vitest";
import { reportedLines } from "../support/lint-lines.ts";
import { scratch } from "../support/scratch.ts";
import { node, run, type Outcome } from "../support/tools.ts";

const HELPERS = `
const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
const fail = async () => { throw new Error("disk full"); };
`;

function runInTry(body: string): Outcome {
  const source = `${HELPERS} try { ${body} } catch { console.log("caught"); }`;
  return run(node, ["main.mjs"], scratch({ "main.mjs": source }));
}

// Proves: If you start two promises and then await them in turn, the second has no handler while you wait for the first. A rejection in that time ends the process, so await both with `Promise.all`.
// Proves: It handles nothing, so give background work its own `.catch()`.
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

// Proves: Writing `void` before a call silences the lint rule `typescript/no-floating-promises`.
test("no-floating-promises is quiet about void, and about a promise typed any", () => {
  const declarations = "declare function save(): Promise<void>; declare function untyped(): any;";
  const lines = [declarations, "save();", "void save();", "untyped();"];
  expect(reportedLines("typescript/no-floating-promises", lines)).toEqual(["save();"]);
});

// Proves: If you start two promises and then await them in turn, the second has no handler while you wait for the first. A rejection in that time ends the process, so await both with `Promise.all`.
// Proves: It handles nothing, so give background work its own `.catch()`.
test.each([
  ["both are awaited together", "const a = pause(1), b = fail(); await Promise.all([a, b]);"],
  ["background work has a handler", 'void fail().catch(() => console.log("caught"));'],
])("the rejection is caught when %s", (_name, body) => {
  expect(runInTry(body)).toMatchObject({ status: 0, stdout: "caught\n" });
});
