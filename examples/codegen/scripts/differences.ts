import { readFileSync } from "node:fs";
import { join } from "node:path";
import { globSync } from "tinyglobby";

export interface Difference {
  file: string;
  problem: "missing" | "out of date" | "no longer generated";
}

/** How the committed folder differs from a freshly generated one. */
export function differences(committedFolder: string, freshFolder: string): Difference[] {
  const committed = readFolder(committedFolder);
  const fresh = readFolder(freshFolder);
  const files = new Set([...committed.keys(), ...fresh.keys()]);

  return [...files].toSorted().flatMap((file): Difference[] => {
    if (!committed.has(file)) return [{ file, problem: "missing" }];
    if (!fresh.has(file)) return [{ file, problem: "no longer generated" }];
    return committed.get(file) === fresh.get(file) ? [] : [{ file, problem: "out of date" }];
  });
}

function readFolder(folder: string): Map<string, string> {
  // Git may check files out with CRLF.
  const read = (file: string): string =>
    readFileSync(join(folder, file), "utf8").replaceAll("\r\n", "\n");
  return new Map(globSync("**", { cwd: folder }).map((file) => [file, read(file)]));
}
