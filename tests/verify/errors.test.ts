import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratch } from "../support/scratch.ts";
import { expectBreakAcrossPackages } from "./monorepo.ts";
import {
  commit,
  committed,
  edit,
  git,
  installed,
  project,
  report,
  tsconfig,
  verify,
} from "./repository.ts";

test.each(["typescript", "typescript-5"])(
  "with %s, finds a break in another package, with nothing built or a stale build",
  (compiler) => expectBreakAcrossPackages(installed(compiler)),
);

test("passes a clean change, says what it checked, and leaves nothing anywhere", async () => {
  const folder = committed({
    "tsconfig.json": tsconfig({ incremental: true, outDir: "dist", rootDir: "src" }),
    "src/seats.ts": "export const seats = 1;\n",
  });
  edit(folder, { "src/seats.ts": "export const seats = 2;\n", "src/rows.ts": "export {};\n" });
  const state = () => [
    git(folder, "--no-optional-locks", "status", "--short", "--ignored"),
    statSync(join(folder, ".git/index")).mtimeMs,
  ];
  const [before, temporary] = [state(), scratch()];
  const { status, output } = await verify(folder, [], { TMPDIR: temporary });
  expect(output).toMatch(
    /^Passed\. Checked 2 changed files against HEAD: 2 files in 1 project, with TypeScript 7\.[\d.]+\.\n$/,
  );
  expect(status).toBe(0);
  expect(state()).toEqual(before);
  expect(readdirSync(temporary)).toEqual([]);
});

test("an old syntax error hides no new type error, and an error that moved is old", async () => {
  const folder = committed({
    "src/draft.ts": "export const draft = (;\n",
    "src/fees.ts": 'export const flat = 1;\nexport const late: number = "5";\n',
  });
  edit(folder, {
    "src/fees.ts": "export const flat: string = 1;\n",
    "src/late.ts": "// Moved.\r\nexport const late: number =\r\n  '5'\r\n",
  });
  const { found, summary } = await report(folder);
  expect(found).toEqual(["error src/fees.ts:1"]);
  expect(summary).toContain("2 old errors not listed");
});

test("a cascade is one line, under its cause", async () => {
  const users = Array.from(
    { length: 30 },
    (_, index) =>
      [
        `src/page${index}.ts`,
        'import type { User } from "./user";\nexport const title = (user: User) => user.name;\n',
      ] as const,
  );
  const folder = committed({
    "src/user.ts": "export interface User {\n  name: string;\n}\n",
    ...Object.fromEntries(users),
  });
  const { stdout } = await verify(
    edit(folder, { "src/user.ts": "export interface User {\n  nick: string;\n}\n" }),
  );
  expect(stdout.trimEnd().split("\n")).toEqual([
    expect.stringMatching(
      /^src\/page0\.ts:2: Property 'name' .* \(TS2339\), and 29 more, in 30 files; follow or undo the change at src\/user\.ts:2 \(.*references\/.*\.md\)$/,
    ),
    expect.stringMatching(/^30 findings\. Checked 1 changed file/),
  ]);
});

test("an error that an upgraded package may have caused is not passed as old", async () => {
  const folder = committed({
    "package.json": { dependencies: { clock: "1" } },
    "node_modules/clock/index.d.ts": "export function now(zone: string): number;",
    "src/stamp.ts": 'import { now } from "clock";\nexport const stamp = now();\n',
    "src/other.ts": "export const other: string = 1;\n",
  });
  const { found, findings } = await report(
    edit(folder, { "package.json": { dependencies: { clock: "2" } } }),
  );
  expect(found).toEqual(["error src/stamp.ts:2"]);
  expect(findings[0]?.message).toContain("the change to clock may");
});

test("every changed package that may be behind an error is named", async () => {
  const folder = committed({
    "package.json": { dependencies: { "@types/node": "20", clock: "1", unused: "1" } },
    "node_modules/clock/index.d.ts": "export function now(zone: string): number;",
    "src/stamp.ts": 'import { now } from "clock";\nexport const stamp = now();\n',
  });
  const dependencies = { "@types/node": "22", clock: "2", unused: "2" };
  const { findings } = await report(edit(folder, { "package.json": { dependencies } }));
  expect(findings[0]?.message).toContain("the change to clock or @types/node may");
});

test.each(["typescript", "typescript-5"])(
  "with %s, a library's inferred types follow its own options, as in a build",
  async (compiler) => {
    const first = "export const first = (names: string[]) => names[0];\n";
    const folder = project(
      {
        "tsconfig.json": tsconfig(
          { noUncheckedIndexedAccess: true },
          { references: [{ path: "lib" }] },
        ),
        "lib/tsconfig.json": tsconfig({ composite: true, outDir: "dist" }),
        "lib/src/first.ts": first,
        "src/main.ts":
          'import { first } from "../lib/src/first";\nfirst([]).length;\nfirst([]).size;\n',
      },
      installed(compiler),
    );
    expect((await report(folder)).found).toEqual(["error src/main.ts:3"]);
  },
);

test("a submodule's code is not judged, but what its update breaks is", async () => {
  const vendor = committed({ "rate.ts": "export const rate = 1;\n" });
  const folder = committed({
    "src/pay.ts": 'import { rate } from "../vendor/rate";\nexport const pay: number = rate;\n',
  });
  git(folder, "submodule", "add", "-q", vendor, "vendor");
  commit(folder);
  commit(edit(join(folder, "vendor"), { "rate.ts": 'export const rate = "1" as string;\n' }));
  expect((await report(folder)).found).toEqual(["error src/pay.ts:2"]);
});
