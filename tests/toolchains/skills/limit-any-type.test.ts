import { expect, test } from "vitest";
import { reportedLines } from "../../support/lint-lines.ts";

const USES = [
  ["no-unsafe-assignment", 'const span: { route: string } = JSON.parse("{}");'],
  ["no-unsafe-return", 'function load(): { route: string } { return JSON.parse("{}"); }'],
  ["no-unsafe-argument", 'parseInt(JSON.parse("{}"));'],
  ["no-unsafe-member-access", 'JSON.parse("{}").route;'],
] as const;

test.each(USES)("%s finds one use of a library's any, and misses the others", (rule, line) => {
  const lines = [...USES.map(([, use]) => use), 'const safe: unknown = JSON.parse("{}");'];
  expect(reportedLines(`typescript/${rule}`, lines)).toEqual([line]);
});
