import { expect, test } from "vitest";
import { reportedLines } from "../support/lint-lines.ts";

test("no-unnecessary-type-parameters counts mentions and does not judge them", () => {
  const reported = [
    "declare function flag<T>(name: string): T;",
    "declare function served<Value, Variant extends { value: Value }>(variant: Variant): Value;",
    "type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? 1 : 0;",
  ];
  const passed = [
    "declare function get<T>(url: string): Promise<T>;",
    "declare function list<T>(url: string): T[];",
    "declare function table<T>(url: string): Record<string, T>;",
    "declare function flagOr<T>(name: string, fallback: T): T;",
    "function inferredReturn<T>(value: T) { return value; }",
    "declare class Slot<T> { value: T; set(next: T): void }",
  ];
  expect(
    reportedLines("typescript/no-unnecessary-type-parameters", [...reported, ...passed]),
  ).toEqual(reported);
});
