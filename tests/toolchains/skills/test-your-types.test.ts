import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { linkPackages, scratch, type Files } from "../../support/scratch.ts";
import { repository, rootTool, run, tsc5, tsc6, tsc7 } from "../../support/tools.ts";

const vitest = rootTool("vitest/vitest.mjs");
const read = (file: string) =>
  readFileSync(join(repository, "skills/test-your-types", file), "utf8");

const good = read("examples/good.ts");
const guarded = /function guarded[^]*?\n}\n/;
/** The good example's three checks, aimed at the bad example's function. */
const broken = good.replace(guarded, guarded.exec(read("examples/bad.ts"))?.[0] ?? "");

const inTest = (body: string) =>
  `import { expectTypeOf, test } from "vitest";\ntest("types", () => {\n${body}\n});`;
const WRONG = inTest("expectTypeOf(1).toEqualTypeOf<string>();");

const tsconfig = (...include: string[]) => ({
  compilerOptions: { strict: true, module: "preserve", target: "es2022", skipLibCheck: true },
  include,
});

function project(files: Files): string {
  const folder = scratch({
    "package.json": { type: "module" },
    "tsconfig.json": tsconfig("src"),
    "src/index.ts": "export {};",
    ...files,
  });
  linkPackages(folder, ["expect-type", "typescript", "vitest"]);
  mkdirSync(join(folder, "node_modules/.bin"));
  symlinkSync("../typescript/bin/tsc", join(folder, "node_modules/.bin/tsc"));
  symlinkSync("../vitest/vitest.mjs", join(folder, "node_modules/.bin/vitest"));
  return folder;
}

/** Runs a command line of the page with the project's own tools. */
function npx(command: string, folder: string) {
  return run(["npx", "--no-install"], command.split(" ").slice(1), folder);
}

test.each(["npx tsc --noEmit", "npx vitest run --typecheck"])(
  "%s passes the good function and fails the bad one",
  (command) => {
    expect(read("SKILL.md")).toContain(`\n${command}\n`);
    expect(npx(command, project({ "src/guarded.test-d.ts": good })).status).toBe(0);

    const failed = npx(command, project({ "src/guarded.test-d.ts": broken }));
    expect(failed.status).not.toBe(0);
    expect(failed.output).toContain("Unused '@ts-expect-error' directive");
  },
);

describe.each([
  ["7.1", tsc7],
  ["6.0", tsc6],
  ["5.9", tsc5],
])("on %s", (_version, tsc) => {
  test("each of the three checks fails for the bad function", () => {
    const { output } = run(tsc, ["--noEmit"], project({ "src/guarded.test-d.ts": broken }));
    const lines = broken.split("\n");
    const failing = [...output.matchAll(/\((\d+),\d+\): error/g)].map(
      ([, line]) => lines[Number(line) - 1],
    );
    expect(failing).toEqual([
      expect.stringContaining(".returns"),
      expect.stringContaining(".parameters"),
      expect.stringContaining("@ts-expect-error"),
    ]);
  });
});

// Proves: If your assertions are in ordinary `*.test.ts` files and there is no `*.test-d.ts` file, a wrong assertion passes even with the flag, and Vitest prints "no errors".
test("a wrong assertion passes in an ordinary test, and with the flag when no test-d file exists", () => {
  const folder = project({ "src/wrong.test.ts": WRONG });
  expect(run(vitest, ["run"], folder).status).toBe(0);

  const flagged = npx("npx vitest run --typecheck", folder);
  expect(flagged.status).toBe(0);
  expect(flagged.output).toMatch(/Type Errors +no errors/);
});

// Proves: Write `--typecheck` with its dashes. In `vitest typecheck` the word is a file name filter, and Vitest finds no tests.
test("typecheck without dashes is a file name filter", () => {
  const { status, output } = run(vitest, ["typecheck"], project({ "src/a.test-d.ts": good }));
  expect(status).toBe(1);
  expect(output).toContain("No test files found");
  expect(output).toContain("filter: typecheck");
});

// Proves: Vitest reports a `*.test-d.ts` file as passed when the tsconfig leaves it out. Include the file, or name another config with `--typecheck.tsconfig`, and break one assertion once to see the run fail.
test("a file that the tsconfig leaves out passes, until another config includes it", () => {
  const folder = project({
    "types/wrong.test-d.ts": WRONG,
    "tsconfig.types.json": tsconfig("types"),
  });
  const unread = npx("npx vitest run --typecheck", folder);
  expect(unread.status).toBe(0);
  expect(unread.output).toMatch(/Tests +1 passed/);

  const named = npx("npx vitest run --typecheck --typecheck.tsconfig tsconfig.types.json", folder);
  expect(named.status).toBe(1);
  expect(named.output).toContain("Expected string, Actual number");
});

// Proves: Vitest does not run the code in a `*.test-d.ts` file. In an ordinary test, a call under `@ts-expect-error` still runs, and may throw.
test("a refused call executes in an ordinary test, and not in a test-d file", () => {
  const refused = inTest("// @ts-expect-error\nJSON.parse();");
  const typeOnly = npx("npx vitest run --typecheck", project({ "src/a.test-d.ts": refused }));
  expect(typeOnly.status).toBe(0);
  expect(run(vitest, ["run"], project({ "src/a.test.ts": refused })).output).toContain(
    "SyntaxError",
  );
});

// Proves: If the root tsconfig has `"files": []` and `references`, both commands check nothing and pass. Run `tsc -b`, or give `--typecheck.tsconfig` the config that includes the tests.
test("both commands pass a wrong assertion at a root of references", () => {
  const folder = project({
    "tsconfig.json": { files: [], references: [{ path: "tsconfig.app.json" }] },
    "tsconfig.app.json": tsconfig("src"),
    "src/wrong.test-d.ts": WRONG,
  });
  expect(npx("npx tsc --noEmit", folder).status).toBe(0);
  expect(npx("npx vitest run --typecheck", folder).status).toBe(0);

  const named = npx("npx vitest run --typecheck --typecheck.tsconfig tsconfig.app.json", folder);
  expect(named.output).toContain("Expected string, Actual number");
  expect(npx("npx tsc -b", folder).output).toMatch(/wrong\.test-d\.ts.*TS2344/);
});
