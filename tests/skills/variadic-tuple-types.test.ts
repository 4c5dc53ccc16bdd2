import { expect, test } from "vitest";
import { reportedLines } from "../support/lint-lines.ts";

test("ignoreRestArgs hides a wrapper's any[] from no-explicit-any", () => {
  const rule = "typescript/no-explicit-any";
  const rest = "declare function logged(task: (...args: any[]) => void): void;";
  const plain = "declare function log(values: any[]): void;";
  expect(reportedLines(rule, [rest, plain])).toEqual([rest, plain]);
  expect(reportedLines(rule, [rest, plain], { ignoreRestArgs: true })).toEqual([plain]);
});
