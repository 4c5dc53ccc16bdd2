import { rmSync } from "node:fs";
import { join } from "node:path";
import { copyExamples, writeFiles, type Files } from "../scratch.ts";

export const NOT_VERBATIM = ["--verbatimModuleSyntax", "false"];
export const MISSING =
  "SyntaxError: The requested module './sensors.ts' does not provide an export named 'Reading'";
export const UNMARKED =
  'import { Reading } from "./sensors.ts";\nexport const log: Reading[] = [];';
export const BARREL = 'export { Reading } from "./sensors.ts";';

/** The examples without `bad/`, whose directive would hide the errors. */
export function project(files: Files): string {
  const folder = copyExamples("type-only-imports");
  rmSync(join(folder, "bad"), { recursive: true });
  writeFiles(folder, files);
  return folder;
}
