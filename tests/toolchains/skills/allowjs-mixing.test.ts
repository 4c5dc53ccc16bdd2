import { rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { copyExamples, linkPackages, writeFiles, type Files } from "../../support/scratch.ts";
import { linkCommands, shell, shellFence } from "../../support/skill-commands.ts";
import { node, rootTool, run, tsc7 } from "../../support/tools.ts";

const SKILL = "allowjs-mixing";

function mixedTree(files: Files): string {
  const folder = copyExamples(SKILL, "good");
  writeFiles(folder, files);
  return folder;
}

test("tsx and Vitest find the .ts file from a .js import, and node does not", () => {
  const folder = mixedTree({
    "src/stamp.test.js": `import { stampText } from "./stamp.js";
      test("stamp", () => expect(stampText(50)).toBe("87p"));`,
  });
  linkCommands(folder);
  linkPackages(folder, ["vitest"]);
  expect(shell(shellFence(SKILL, "tsx"), folder).output).toBe("155p\n");
  expect(run(rootTool("vitest/vitest.mjs"), ["run", "--globals"], folder).status).toBe(0);
  expect(run(node, ["src/main.js"], folder).output).toContain("ERR_MODULE_NOT_FOUND");
});

// Proves: In CommonJS code under Vitest, `require("./stamp")` fails with "Cannot find module" once that file is `stamp.ts`. Run Vitest with `NODE_OPTIONS="--import tsx"`, or run the built tests in `dist`.
test("under Vitest, require finds a renamed file only through tsx or in dist", () => {
  const folder = mixedTree({
    "package.json": { type: "commonjs" },
    "src/stamp.test.js": `const { stampText } = require("./stamp");
      require("./stamp.js");
      test("stamp", () => expect(stampText(50)).toBe("87p"));`,
  });
  linkPackages(folder, ["vitest", "tsx"]);
  const vitest = (dir: string, env = {}) =>
    run(rootTool("vitest/vitest.mjs"), ["run", "--globals", "--dir", dir], folder, env);
  expect(vitest("src").output).toContain("Cannot find module './stamp'");
  expect(vitest("src", { NODE_OPTIONS: "--import tsx" }).status).toBe(0);
  expect(run(tsc7, [], folder).status).toBe(0);
  expect(vitest("dist").status).toBe(0);
});

// Proves: Vitest 4 also runs the copies of your tests in `dist`, even those whose source you have deleted. Run `vitest --exclude "dist/**"`.
test("Vitest runs the built copies of the tests unless dist is excluded", () => {
  const folder = mixedTree({ "src/old.test.js": 'test("old", () => expect(1).toBe(2));' });
  linkPackages(folder, ["vitest"]);
  expect(run(tsc7, [], folder).status).toBe(0);
  rmSync(join(folder, "src/old.test.js"));
  writeFiles(folder, { "src/new.test.js": 'test("new", () => expect(1).toBe(1));' });
  expect(run(tsc7, [], folder).status).toBe(0);
  const vitest = (...flags: string[]) =>
    run(rootTool("vitest/vitest.mjs"), ["run", "--globals", ...flags], folder);
  expect(vitest().output).toMatch(/FAIL.*dist\/old\.test\.js/);

  // Unlike --dir src, this keeps the tests outside src. It still skips node_modules.
  writeFiles(folder, {
    "test/api.test.js": 'test("api", () => expect(1).toBe(1));',
    "node_modules/other/own.test.js": 'test("other", () => expect(1).toBe(2));',
  });
  expect(vitest("--exclude", "dist/**").output).toMatch(/Test Files +2 passed \(2\)/);
});
