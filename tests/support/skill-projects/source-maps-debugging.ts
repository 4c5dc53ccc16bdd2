import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { copyExamples } from "../scratch.ts";
import { node, run, tsc7 } from "../tools.ts";
import type { Outcome } from "../tools.ts";

export const BUILT = "dist/timesheet.js";
export const THROW_IN_SOURCE = "src/timesheet.ts:8:26";

export const read = (folder: string, path: string) => readFileSync(join(folder, path), "utf8");
export const project = (side: string) => join(copyExamples("source-maps-debugging"), side);

export function build(side: "bad" | "good", ...flags: string[]): string {
  const folder = project(side);
  expect(run(tsc7, flags, folder).output).toBe("");
  return folder;
}

/** Where the trace says that hoursWorked threw, as `folder/file:line:column`. */
export function frame({ output }: Outcome): string | undefined {
  return /at hoursWorked \(.*\/(\w+\/[\w.]+:\d+:\d+)\)/.exec(output)?.[1];
}

export const mapped = (folder: string, file = BUILT) =>
  frame(run(node, ["--enable-source-maps", file], folder));
