import { expect, test } from "vitest";
import { scratch } from "../../support/scratch.ts";
import { node, run, tsc5 } from "../../support/tools.ts";

// Proves: Compiled to ES5, a subclass of `Error` fails `instanceof`. Raise `target`.
test.each([
  ["es5", "false\n"],
  ["es2015", "true\n"],
])("a subclass of Error under target %s", (target, expected) => {
  const folder = scratch({
    "main.ts": `declare const console: { log(value: unknown): void };
      class MailboxFullError extends Error {}
      console.log(new MailboxFullError() instanceof MailboxFullError);`,
  });
  expect(run(tsc5, ["main.ts", "--lib", "es5", "--target", target], folder).output).toBe("");
  expect(run(node, ["main.js"], folder).output).toBe(expected);
});
