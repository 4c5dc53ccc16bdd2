import { expect, test } from "vitest";
import { reportedLines } from "../support/lint-lines.ts";

const RULE = "typescript/switch-exhaustiveness-check";
const handler = (body: string) => `(status: "done" | "failed") => { ${body} };`;

const missing = handler('switch (status) { case "done": break; }');
const defaulted = handler('switch (status) { case "done": break; default: break; }');
const unguarded = handler('switch (status) { case "done": case "failed": break; }');
const chain = handler('if (status === "done") return;');
const lines = [missing, defaulted, unguarded, chain];

test("the rule sees past a default, and passes an if chain and a complete switch", () => {
  expect(reportedLines(RULE, lines)).toEqual([missing, defaulted]);
});

test("considerDefaultExhaustiveForUnions lets a default hide a missing case", () => {
  const options = { considerDefaultExhaustiveForUnions: true };
  expect(reportedLines(RULE, lines, options)).toEqual([missing]);
});
