import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { strictProject } from "../../support/strict-project.ts";
import { run, tsc7 } from "../../support/tools.ts";

// Proves: Any mention of `@internal` in the comment counts, even in backticks.
test("stripInternal drops a declaration whose comment only mentions the tag", () => {
  const folder = strictProject({
    "cues.ts": `/** No longer \`@internal\`. */
      export const mentioned = 1;
      /** Public. */
      export const plain = 1;`,
  });
  expect(run(tsc7, ["--declaration", "--stripInternal"], folder).output).toBe("");
  const declarations = readFileSync(join(folder, "dist/cues.d.ts"), "utf8");
  expect(declarations.match(/const \w+/g)).toEqual(["const plain"]);
});
