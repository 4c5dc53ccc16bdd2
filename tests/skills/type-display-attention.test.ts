import { appendFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { copyExamples } from "../support/scratch.ts";
import { run, tsc5, tsc6, tsc7 } from "../support/tools.ts";

const EXPORTS = `
declare function prepare(): WithDefaults<Upload, "retries">;
export const inferred = prepare();
export const annotated: WithDefaults<Upload, "retries"> = prepare();
declare function format(): "zip" | "csv";
export const formats = [format()];
`;

// Proves: To test the display, snapshot the `.d.ts` that `tsc --declaration` emits for an exported value. Let that value's type be inferred, as in `export const ready = withDefaults(upload)`, because an annotation is copied as written. TypeScript 7 sorts union members, so the snapshot may change when you upgrade.
test.each([
  ["7.1", tsc7, '"csv" | "zip"'],
  ["6.0", tsc6, '"zip" | "csv"'],
  ["5.9", tsc5, '"zip" | "csv"'],
])("declaration emit on %s shows the display of inferred types only", (_version, tsc, union) => {
  const folder = copyExamples("type-display-attention");
  appendFileSync(join(folder, "good.ts"), EXPORTS);
  expect(run(tsc, ["--declaration", "--noEmit", "false", "--skipLibCheck"], folder).status).toBe(0);

  const emitted = readFileSync(join(folder, "good.d.ts"), "utf8").replaceAll(/\s+/g, " ");
  expect(emitted).toContain("inferred: { bucket: string; retries: number; };");
  expect(emitted).toContain('annotated: WithDefaults<Upload, "retries">;');
  expect(emitted).toContain(`formats: (${union})[];`);
});
