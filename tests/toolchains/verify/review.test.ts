import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { GUIDE } from "../../../scripts/checker/common/paths.ts";
import { presetRules } from "../../../scripts/checker/load/enforcement.ts";
import { linkPackages, scratch, writeFiles } from "../../support/scratch.ts";
import { errorCodes, node, repository, run, tsc5, tsc6, tsc7 } from "../../support/tools.ts";
import { eslint, oxlint, userProject } from "../../support/user-project.ts";
import { commit, git, report } from "../../verify/repository.ts";
import { tool } from "./tools.ts";

const guide = join(repository, "skills", GUIDE);
const read = (path: string) => readFileSync(join(guide, path), "utf8");
const review = read("review.md");
/** The arguments of a command that review.md shows. */
const argsOf = (command: string) =>
  new RegExp(`^${command} (.*)$`, "m").exec(review)?.[1]?.replace("GUIDE", guide).split(" ") ?? [];

const REPORTED = [
  "no-unsafe-member-access",
  "no-unsafe-type-assertion",
  "switch-exhaustiveness-check",
];
const namedIn = (output: string) =>
  Object.keys(presetRules())
    .map((name) => name.replace(/.*\//, ""))
    .filter((name) => new RegExp(`[/(]${name}\\b`).test(output));

/** Adds the guide's example, before or after its review, as a project's own code. */
function withExample(example: string, project = userProject()) {
  writeFiles(project, {
    "src/seats.ts": `${read(`examples/${example}`).replace(/.*\n/, "")}export {};`,
  });
  return project;
}

test.each([
  ["bad.ts", ["cast", "lint", "lint"], ["no-unsafe-member-access", "switch-exhaustiveness-check"]],
  ["good.ts", [], []],
])("the command reviews %s", async (example, kinds, rules) => {
  const project = userProject();
  linkPackages(project, ["typescript"]);
  git(project, "init", "-q");
  commit(project);
  const { findings, problems } = await report(
    withExample(example, project),
    argsOf("node GUIDE/scripts/verify.mjs"),
  );
  expect(problems).toEqual([]);
  expect(findings.map(({ kind }) => kind)).toEqual(kinds);
  expect(namedIn(JSON.stringify(findings))).toEqual(rules);
});

test.each([
  ["bad.ts", REPORTED],
  ["good.ts", []],
])("both linters give the same findings on %s", (example, expected) => {
  const project = withExample(example);
  const byOxlint = run(oxlint, argsOf("npx oxlint"), project);
  expect(namedIn(byOxlint.output)).toEqual(expected);

  writeFiles(project, {
    "eslint-preset.json": read("assets/eslint-preset.json"),
    "eslint.types.mjs": review.match(/(?<=^\d\. `).*(?=`$)/gm)?.join("\n") ?? "",
  });
  const byEslint = run(eslint, argsOf("npx eslint"), project);
  expect(namedIn(byEslint.output)).toEqual(expected);
  expect([byOxlint.status, byEslint.status]).toEqual(expected.length > 0 ? [1, 1] : [0, 0]);
});

test.each([{ baseUrl: "." }, { module: "commonjs", moduleResolution: "node10" }])(
  "with %j oxlint runs no type-aware rule",
  (compilerOptions) => {
    const project = withExample("bad.ts");
    writeFiles(project, { "tsconfig.json": { compilerOptions } });
    const { output } = run(oxlint, argsOf("npx oxlint"), project);
    expect(output).toContain("tsconfig-error");
    expect(namedIn(output)).toEqual([]);
  },
);

test("the preset stays beside oxlint's default rules", () => {
  const project = withExample("bad.ts");
  cpSync(join(guide, "assets/oxlint-preset.json"), join(project, "oxlint-preset.json"));
  writeFiles(project, {
    ".oxlintrc.json": /```json\n([^`]*)/.exec(review)?.[1] ?? "",
    "src/pause.ts": "debugger;",
  });
  const { output } = run(oxlint, ["src"], project);
  expect(namedIn(output)).toEqual(REPORTED);
  expect(output).toContain("no-debugger");
});

test("each compiler accepts the tsconfig bases, but 5.0 only the one for CommonJS", () => {
  const tsc50 = [...node, join(tool("typescript-5.0"), "bin/tsc")] as const;
  const codes = (base: string) => {
    const project = scratch({
      "base.json": read(`assets/tsconfig.${base}.json`),
      "tsconfig.json": {
        extends: "./base.json",
        compilerOptions: { module: "esnext", noEmit: true, lib: ["es5"] },
      },
      "first.ts": "export const first: number = [1][0];",
    });
    return [tsc7, tsc6, tsc5, tsc50].map((tsc) => errorCodes(run(tsc, [], project)).join());
  };
  expect(codes("base")).toEqual(["TS2322", "TS2322", "TS2322", expect.stringContaining("TS5023")]);
  expect(codes("commonjs")).toEqual(["TS2322", "TS2322", "TS2322", "TS2322"]);
});

test("a disable comment for another plugin needs that plugin in eslint.types.mjs", () => {
  const project = userProject();
  const lines = review.match(/(?<=^\d\. `).*(?=`$)/gm)?.join("\n") ?? "";
  const lintWith = (config: string) => {
    writeFiles(project, {
      "src/seats.ts": "// eslint-disable-next-line hooks/deps\nexport const seats = 1;\n",
      "eslint-preset.json": read("assets/eslint-preset.json"),
      "eslint.types.mjs": config,
    });
    return run(eslint, argsOf("npx eslint"), project);
  };
  expect(lintWith(lines).output).toContain("Definition for rule 'hooks/deps' was not found");
  const plugin = "{ plugins: { hooks: { rules: { deps: { create: () => ({}) } } } } }";
  expect(lintWith(lines.replace("preset];", `preset, ${plugin}];`)).status).toBe(0);
});

test("the ESLint command keeps the project's disable comments, and can skip excluded tests", () => {
  const project = userProject();
  const source = "// eslint-disable-next-line no-debugger\ndebugger;\n";
  writeFiles(project, {
    "tsconfig.json": { compilerOptions: { strict: true }, exclude: ["**/*.test.ts"] },
    "src/pause.ts": source,
    "eslint-preset.json": read("assets/eslint-preset.json"),
    "eslint.types.mjs": review.match(/(?<=^\d\. `).*(?=`$)/gm)?.join("\n") ?? "",
  });
  const pause = () => readFileSync(join(project, "src/pause.ts"), "utf8");
  const { output } = run(eslint, [...argsOf("npx eslint"), "--fix"], project);
  expect(output).toContain("was not found by the project service");
  expect(pause()).toBe(source);

  const args = ["-c", "eslint.types.mjs", "--fix", "--ignore-pattern", "**/*.test.ts", "src"];
  expect(run(eslint, args, project).status).toBe(0);
  expect(pause()).not.toContain("eslint-disable");
});
