import { cpSync, readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { expect } from "vitest";
import { scratch } from "../../../tests/support/scratch.ts";
import { repository, run } from "../../../tests/support/tools.ts";

const example = join(repository, "examples/upgrade");
const patches = readdirSync(join(example, "steps")).toSorted();

export const REPORT = "Ines: 12.5 h\nOmar: 4 h\n";

export function skillFile(path: string): string {
  return readFileSync(join(repository, "skills/upgrade-to-typescript-7", path), "utf8");
}

/** A scratch copy of the app with only so many of the upgrade's steps taken. */
export function appAfter(steps: number): string {
  const folder = scratch();
  const filter = (path: string): boolean => basename(path) !== "dist";
  cpSync(join(example, "app"), folder, { recursive: true, filter });
  for (const patch of patches.slice(steps).toReversed()) {
    const undone = run(["git"], ["apply", "--reverse", join(example, "steps", patch)], folder);
    expect(undone.status, undone.output).toBe(0);
  }
  return folder;
}
