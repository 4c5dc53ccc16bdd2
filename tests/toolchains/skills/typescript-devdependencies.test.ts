import { chmodSync, existsSync, readFileSync, rmSync } from "node:fs";
import { delimiter, join } from "node:path";
import { expect, test } from "vitest";
import { npmOffline, npmStep, pack } from "../../support/local-packages.ts";
import { copyExamples, linkPackages, scratch, writeFiles } from "../../support/scratch.ts";
import { linkCommands } from "../../support/skill-commands.ts";
import { strictProject } from "../../support/strict-project.ts";
import { errorCodes, repository, run, tsc5, tsc6, tsc7 } from "../../support/tools.ts";

const packInstalled = (name: string) => pack(join(repository, "node_modules", name));

function builtLibrary(side: "bad" | "good"): string {
  const folder = copyExamples("typescript-devdependencies", side);
  linkPackages(folder, ["ms", "@types/ms"]);
  expect(run(tsc7, [], folder).output).toBe("");
  return folder;
}

function consumerOf(library: string): string {
  const folder = strictProject({
    // An override installs nothing by itself: it stands in for the registry.
    "package.json": {
      dependencies: { "@acme/parking": library },
      overrides: { ms: packInstalled("ms"), "@types/ms": packInstalled("@types/ms") },
    },
    "main.ts": 'import { feeCents } from "@acme/parking";\nfeeCents("two hours");',
  });
  npmStep(["install"], folder);
  return folder;
}

test("types left in devDependencies reach a consumer as TS7016, or as any", () => {
  const folder = consumerOf(pack(builtLibrary("bad")));
  expect(run(tsc7, ["--skipLibCheck", "false"], folder).output).toMatch(
    /index\.d\.ts.*TS7016: Could not find a declaration file for module 'ms'/,
  );
  expect(run(tsc7, ["--skipLibCheck"], folder)).toMatchObject({ status: 0, output: "" });
});

// Proves: A package that you import needs no entry.
test("types in dependencies check the consumer's call, with no entry in types", () => {
  const folder = consumerOf(pack(builtLibrary("good")));
  expect(errorCodes(run(tsc7, ["--skipLibCheck", "false"], folder))).toEqual(["TS2345"]);
  expect(existsSync(join(folder, "node_modules/typescript"))).toBe(false);
});

test("a link to the library hides the fault", () => {
  const folder = consumerOf(`file:${builtLibrary("bad")}`);
  expect(errorCodes(run(tsc7, ["--skipLibCheck", "false"], folder))).toEqual(["TS2345"]);
});

// Proves: From TypeScript 6, the `types` option in tsconfig.json is empty by default, so list each package that supplies globals, as in `"types": ["node"]`.
test("from 6, an installed @types/node counts only when listed", () => {
  const folder = scratch({
    "tsconfig.json": { compilerOptions: { noEmit: true, skipLibCheck: true, lib: ["es2023"] } },
    "main.ts": "process.exitCode = 0;",
  });
  linkPackages(folder, ["@types/node"]);
  expect(run(tsc5, [], folder).status).toBe(0);
  expect(errorCodes(run(tsc6, [], folder))).toEqual(["TS2591"]);
  expect(run(tsc7, [], folder).output).toContain("TS2591: Cannot find name 'process'");
  expect(run(tsc7, ["--types", "node"], folder).status).toBe(0);
});

test("a production install omits the types until --include=dev, and prune drops them again", () => {
  const folder = scratch({ "package.json": { name: "app" } });
  const hasTypes = () => existsSync(join(folder, "node_modules/@types/ms"));
  const production = { NODE_ENV: "production" };
  npmStep(["install", "--save-dev", packInstalled("@types/ms")], folder);

  expect(npmOffline(["ci"], folder, production).status).toBe(0);
  expect(hasTypes()).toBe(false);
  expect(npmOffline(["ci", "--include=dev"], folder, production).status).toBe(0);
  expect(hasTypes()).toBe(true);
  npmStep(["prune", "--omit=dev"], folder);
  expect(hasTypes()).toBe(false);
});

// Proves: An npm script runs the project's own `tsc`, even when another is on the path.
test("an npm script prefers the project's tsc to one on the path", () => {
  const global = scratch({ tsc: "#!/bin/sh\necho global" });
  chmodSync(join(global, "tsc"), 0o755);
  const env = { PATH: [global, process.env.PATH].join(delimiter) };
  const folder = scratch({ "package.json": { scripts: { which: "tsc --version" } } });
  const version = () => npmOffline(["run", "--silent", "which"], folder, env).stdout;
  expect(version()).toBe("global\n");
  linkCommands(folder);
  expect(version()).toMatch(/^Version 7/);
});

test("the page's command finds the missing types in a project with no tsconfig", () => {
  const page = readFileSync(join(repository, "skills/typescript-devdependencies/SKILL.md"), "utf8");
  const args = /`npx tsc ([^`]+check\.mts)`/.exec(page)?.[1]?.split(" ") ?? [];
  const errorsFor = (side: "bad" | "good") => {
    const folder = consumerOf(pack(builtLibrary(side)));
    rmSync(join(folder, "tsconfig.json"));
    writeFiles(folder, { "check.mts": 'import { feeCents } from "@acme/parking";' });
    return errorCodes(run(tsc7, args, folder));
  };
  expect(errorsFor("bad")).toEqual(["TS7016"]);
  expect(errorsFor("good")).toEqual([]);
});
