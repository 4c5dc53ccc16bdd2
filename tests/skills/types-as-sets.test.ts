import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratch } from "../support/scratch.ts";
import { repository, run, tsc7 } from "../support/tools.ts";

test("the long error on the page is the compiler's own", () => {
  const folder = scratch({
    "tsconfig.json": { compilerOptions: { strict: true, noEmit: true } },
    "digest.ts": `
      type WebChannel = "email" | "banner";
      type Channel = WebChannel | "push";
      interface Draft { delivery: { channel: Channel } }
      interface Digest { delivery: { channel: WebChannel } }
      declare const draft: Draft;
      export const digest: Digest = draft;`,
  });
  const [, message] = run(tsc7, [], folder).output.split("error TS2322: ");
  const page = readFileSync(join(repository, "skills/types-as-sets/SKILL.md"), "utf8");
  expect(page).toContain(`\`\`\`text\n${message}\`\`\``);
});
