import { join } from "node:path";
import { expect, test } from "vitest";
import { ES_MODULE, project, build } from "../../support/skill-projects/module-interop.ts";
import { writeFiles } from "../../support/scratch.ts";
import { node, node24, npm, rootTool, run, type Tool } from "../../support/tools.ts";

test("the good example runs with its types stripped", () => {
  expect(run(node24, ["good.ts"], project()).stdout).toBe("ada-byron AB\n");
});

// Proves: Vitest unwraps `exports.default` for you. A plain `slugModule.default` therefore works in Node and is `undefined` in your tests, while `unwrap` works in both.
test("a plain .default works only in Node, and unwrap works in the test runner too", () => {
  const folder = project({
    "plain.js": `import slugModule from "./vendor/slug.cjs";
      console.log("plain:", typeof slugModule.default);`,
    "main.test.js": 'import "./plain.js";\nimport "./good.ts";\ntest("loads", () => {});',
  });
  expect(run(node, ["plain.js"], folder).stdout).toBe("plain: function\n");
  expect(build(folder, "good.ts").status).toBe(0);
  expect(run(node, ["good.js"], folder).stdout).toBe("ada-byron AB\n");

  const { status, stdout } = run(
    rootTool("vitest/vitest.mjs"),
    ["run", "--globals", "--disableConsoleIntercept"],
    folder,
  );
  expect(status).toBe(0);
  expect(stdout).toContain("plain: undefined\nada-byron AB\n");
});

// Proves: If Vitest then gives `undefined`, set `test.deps.interopDefault` to `false` in its config.
test("Vitest hides the other exports of a package that has a default, unless told not to", () => {
  const folder = project({
    "node_modules/roles/package.json": { main: "index.js" },
    "node_modules/roles/index.js": `exports.__esModule = true;
      exports.default = () => {};
      for (const role of ["guest"]) exports[role] = role;`,
    "main.js": 'import roles from "roles";\nconst { guest } = roles;\nconsole.log("role:", guest);',
    "main.test.js": 'import "./main.js";\nimport "./good.ts";\ntest("loads", () => {});',
  });
  const flags = ["run", "--globals", "--disableConsoleIntercept"];
  const vitest = () => run(rootTool("vitest/vitest.mjs"), flags, folder).stdout;
  expect(run(node, ["main.js"], folder).stdout).toBe("role: guest\n");
  expect(vitest()).toContain("role: undefined\n");

  writeFiles(folder, {
    "vitest.config.js": "export default { test: { deps: { interopDefault: false } } };",
  });
  expect(vitest()).toContain("role: guest\nada-byron AB\n");
});

// Proves (publish-typed-packages): From Node 20.19 and 22.12, CommonJS code can `require` this package (`module-interop`).
// Proves: From Node 20.19 and 22.12, CommonJS can `require()` an ES module, and finds its default export under `.default`.
test.each([
  ["20.18", "ERR_REQUIRE_ESM"],
  ["20.19", "guest"],
  ["22.11", "ERR_REQUIRE_ESM"],
  ["22.12", "guest"],
])("requiring an ES module on Node %s gives %s", (version, expected) => {
  const folder = project(ES_MODULE);
  const name = `node-${process.platform}-${process.arch}`;
  expect(run(npm, ["install", "--no-audit", `${name}@${version}`], folder).status).toBe(0);
  const release: Tool = [join(folder, "node_modules", name, "bin/node")];
  expect(run(release, ["-p", "require('./badge.mjs').default()"], folder).output).toContain(
    expected,
  );
});
