import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { copyExamples, linkPackages, writeFiles } from "../support/scratch.ts";
import { run } from "../support/tools.ts";
import { oxlint } from "../support/user-project.ts";

test("unbound-method reports both detached uses, but not this: void or a property", () => {
  const folder = copyExamples("callback-this-type");
  linkPackages(folder, ["oxlint-tsgolint", ".bin"]);
  writeFiles(folder, {
    "exempt.ts": `class Bell { ring(this: void) {} }
      [1].forEach(new Bell().ring);
      declare const gate: { admit: () => void };
      [1].forEach(gate.admit);`,
    "bad.ts": readFileSync(join(folder, "bad.ts"), "utf8").replace("/* eslint-disable */", ""),
  });
  const args = ["--type-aware", "-A", "all", "-D", "typescript/unbound-method", "-f", "unix"];
  const { output } = run(oxlint, [...args, "bad.ts", "exempt.ts"], folder);
  expect(output.match(/^\w+\.ts/gm)).toEqual(["bad.ts", "bad.ts"]);
});
