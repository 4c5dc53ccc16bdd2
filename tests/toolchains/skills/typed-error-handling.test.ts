import { join } from "node:path";
import { expect, test } from "vitest";
import { scratch } from "../../support/scratch.ts";
import { node, run, tsc5 } from "../../support/tools.ts";
import { installed } from "../support/installed.ts";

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

// Proves: Under Jest, even Node's own errors fail `instanceof Error`. In both cases, compare the error's `name` or `code`.
test("under Jest a file error fails instanceof Error, and keeps its name and code", () => {
  const folder = scratch({
    "package.json": {},
    "read.test.js": `test("reads", () => require("node:fs/promises").readFile("absent").catch((error) => {
      process.stdout.write([error instanceof Error, error.name, error.code].join(" "));
    }));`,
  });
  const jest = join(installed("nest"), "node_modules/jest/bin/jest.js");
  expect(run(node, [jest, "--cacheDirectory", "cache"], folder).stdout).toBe("false Error ENOENT");
});
