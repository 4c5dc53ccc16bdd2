import { expect, test } from "vitest";
import { strictProject } from "../../support/strict-project.ts";
import { run, tsc7 } from "../../support/tools.ts";

// Proves: A return type that allows `undefined`, such as `number | undefined` or React's `ReactNode`, lets a forgotten case through. Turn on `noImplicitReturns` to have it reported (TS7030).
test("a return type that allows undefined hides a forgotten case until noImplicitReturns is on", () => {
  const source = `
    import type { ReactNode } from "react";
    export function fee(hoursLate: number): number | undefined { if (hoursLate > 1) return 25; }
    export function notice(hoursLate: number): ReactNode { if (hoursLate > 1) return "Late"; }`;
  const folder = strictProject({ "main.ts": source }, ["@types/react"]);
  expect(run(tsc7, [], folder)).toMatchObject({ status: 0, output: "" });
  const { output } = run(tsc7, ["--noImplicitReturns"], folder);
  expect(output.match(/TS\d+/g)).toEqual(["TS7030", "TS7030"]);
});
