import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import {
  type Manager,
  sideBySide,
  tsc7ByPath,
} from "../../../scripts/shipped/upgrade/compatibility.ts";
import { type Files, scratch, writeFiles } from "../../support/scratch.ts";
import { errorCodes, node, repository, rootTool, run, tsc7, tsx } from "../../support/tools.ts";
import { install, installFrozen, manage } from "../support/managers.ts";
import { passed } from "../support/shell.ts";

const managers: Manager[] = ["npm", "pnpm", "yarn-classic", "yarn"];
const scripts = {
  all: `tsc -v && ${tsc7ByPath} -v && node -p "'API ' + require('typescript').version"`,
};

function project(manager: Manager, devDependencies: object, files: Files = {}) {
  const folder = scratch({
    "package.json": { name: "app", private: true, scripts, devDependencies },
    ...(manager === "yarn" && { "yarn.lock": "", ".yarnrc.yml": "nodeLinker: node-modules\n" }),
    ...files,
  });
  passed(install(manager, folder));
  return folder;
}

describe.each(Object.entries(sideBySide))("the %s recipe", (_name, recipe) => {
  test.each(managers)("under %s: the table's bare tsc, 7 by path, and 6 for tools", (manager) => {
    const { stdout } = passed(
      manage(manager, ["run", "all"], project(manager, recipe.devDependencies)),
    );
    expect(stdout.match(/^(Version|API) \d/gm)).toEqual([
      `Version ${recipe.bareTsc[manager]}`,
      "Version 7",
      "API 6",
    ]);
  });
});

test("the page shows the plain recipe", () => {
  const shown = join(repository, "skills/toolchain-compatibility/assets/both-compilers.json");
  expect(JSON.parse(readFileSync(shown, "utf8"))).toEqual({
    scripts: { typecheck: `${tsc7ByPath} --noEmit` },
    devDependencies: sideBySide.plain.devDependencies,
  });
});

// Proves: Under Yarn's Plug'n'Play, 7 finds no installed package, and reports "Cannot find module" (TS2307). It finds them once `.yarnrc.yml` says `nodeLinker: node-modules`.
test("7 needs a node_modules folder", () => {
  const folder = project(
    "yarn",
    { typescript: "~7.1.2", tslib: "2.8.1" },
    {
      ".yarnrc.yml": "nodeLinker: pnp\n",
      "tsconfig.json": { compilerOptions: { noEmit: true }, files: ["index.ts"] },
      "index.ts": 'export { __assign } from "tslib";',
    },
  );
  expect(errorCodes(manage("yarn", ["tsc"], folder))).toEqual(["TS2307"]);
  writeFiles(folder, { ".yarnrc.yml": "nodeLinker: node-modules\n" });
  passed(install("yarn", folder));
  passed(manage("yarn", ["tsc"], folder));
});

// Proves: An npm workspace installs `@typescript/native` in the root's `node_modules`. In a script of `packages/app`, start 7 with `node ../../node_modules/@typescript/native/bin/tsc`.
test("the path to 7 is the root's", () => {
  const { devDependencies } = sideBySide.plain;
  const fromRoot = tsc7ByPath.replace("node_modules", "../../node_modules");
  const folder = project(
    "npm",
    {},
    {
      "package.json": { private: true, workspaces: ["packages/*"] },
      "packages/app/package.json": {
        name: "app",
        scripts: { here: `${tsc7ByPath} -v`, root: `${fromRoot} -v` },
        devDependencies,
      },
    },
  );
  const script = (name: string) => manage("npm", ["run", name], join(folder, "packages/app"));
  expect(script("here").output).toContain("MODULE_NOT_FOUND");
  expect(passed(script("root")).stdout).toContain("Version 7.");
});

test("npm only warns of a tool that refuses 6, until the next npm ci", () => {
  const folder = project("npm", {
    typescript: "5.9.3",
    "rollup-plugin-dts": "6.1.0",
    rollup: "3.29.4",
  });
  const bump = manage("npm", ["install", "-D", "typescript@6.0.3"], folder);
  expect(passed(bump).output).toContain("npm warn ERESOLVE");
  const frozen = installFrozen("npm", folder);
  expect(frozen.status).toBe(1);
  expect(frozen.output).toContain("ERESOLVE could not resolve");
});

// Proves: tsx and Vitest do not need 6, because they remove types without the compiler. For the same reason they run code that has a type error, so run `tsc` too.
test("tsx and Vitest run beside 7, and check nothing", () => {
  const folder = scratch({
    "cents.ts": 'export const cents: number = "five";\nconsole.log(cents);',
    "cents.test.ts":
      'import { cents } from "./cents";\ntest("runs", () => expect(cents).toBe("five"));',
  });
  expect(errorCodes(run(tsc7, ["--noEmit", "cents.ts"], folder))).toEqual(["TS2322"]);
  // Both are this repository's, whose `typescript` is 7.
  expect(passed(run(tsx, ["cents.ts"], folder)).stdout).toBe("five\n");
  const vitest = run(rootTool("vitest/vitest.mjs"), ["run", "--globals"], folder);
  expect(passed(vitest).stdout).toContain("1 passed");
});

// Proves: In a Vue project, leave out the `typecheck` script above, because 7 cannot find an imported `.vue` file (TS2307).
test("7 does not resolve a component", () => {
  const folder = scratch({
    "tsconfig.json": { compilerOptions: { lib: ["es5"] } },
    "main.ts": 'export { default } from "./App.vue";',
    "App.vue": "<template>Open</template>",
  });
  expect(errorCodes(run(tsc7, ["--noEmit"], folder))).toEqual(["TS2307"]);
});

// Proves: If tsconfig.json only lists `references`, as in a Vite app, `--noEmit` checks nothing and passes. Write `-b` in its place.
test("a root of references needs -b", () => {
  const folder = scratch({
    "tsconfig.json": { files: [], references: [{ path: "./tsconfig.app.json" }] },
    "tsconfig.app.json": { compilerOptions: { lib: ["es5"], noEmit: true } },
    "cents.ts": 'export const cents: number = "five";',
  });
  passed(run(tsc7, ["--noEmit"], folder));
  expect(errorCodes(run(tsc7, ["-b"], folder))).toEqual(["TS2322"]);
});

test("installing @typescript/typescript6 beside 7 hands tsc to 6 under npm", () => {
  const folder = project("npm", { typescript: "~7.1.2", "@typescript/typescript6": "6.0.2" });
  expect(passed(manage("npm", ["exec", "--", "tsc", "-v"], folder)).stdout).toContain("Version 6.");
  expect(run(node, ["node_modules/typescript/bin/tsc", "-v"], folder).stdout).toContain(
    "Version 7.",
  );
});
