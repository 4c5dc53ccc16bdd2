import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { copyExamples, linkPackages, writeFiles } from "../support/scratch.ts";
import { strictProject } from "../support/strict-project.ts";
import { errorCodes, run, tsc7 } from "../support/tools.ts";
import { oxlint } from "../support/user-project.ts";

const GATE = `class Gate {
  entries = 0;
  plain() { this.entries += 1; }
  declared(this: Gate) { this.entries += 1; }
  field = () => { this.entries += 1; };
}
const gate = new Gate();
declare function onScan(listener: (this: Gate) => void): void;
`;

test.each([
  [
    "an arrow ignores the declared this",
    "function f() { onScan(() => this.entries); }",
    ["TS2683"],
  ],
  [
    "a nested function has no instance",
    "class A { f() { return function () { this; }; } }",
    ["TS2683"],
  ],
  ["a constructor function has no this", "function Queue() { this.items = []; }", ["TS2683"]],
  ["a plain method detaches silently", "const f: (this: void) => void = gate.plain; f();", []],
  ["a declared this refuses a bare call", "const { declared } = gate; declared();", ["TS2684"]],
  ["a declared this still fits () => void", "const f: () => void = gate.declared;", []],
  ["this: void refuses it", "const f: (this: void) => void = gate.declared;", ["TS2322"]],
  ["super cannot reach a field", "class B extends Gate { f() { super.field(); } }", ["TS2855"]],
])("%s", (_statement, source, codes) => {
  expect(errorCodes(run(tsc7, [], strictProject({ "main.ts": GATE + source })))).toEqual(codes);
});

test("unbound-method reports both detached uses, and exempts this: void", () => {
  const folder = copyExamples("callback-this-type");
  linkPackages(folder, ["oxlint-tsgolint", ".bin"]);
  writeFiles(folder, {
    "exempt.ts": "class Bell { ring(this: void) {} }\n[1].forEach(new Bell().ring);",
    "bad.ts": readFileSync(join(folder, "bad.ts"), "utf8").replace("/* eslint-disable */", ""),
  });
  const args = ["--type-aware", "-A", "all", "-D", "typescript/unbound-method", "-f", "unix"];
  const { output } = run(oxlint, [...args, "bad.ts", "exempt.ts"], folder);
  expect(output.match(/^\w+\.ts/gm)).toEqual(["bad.ts", "bad.ts"]);
});
