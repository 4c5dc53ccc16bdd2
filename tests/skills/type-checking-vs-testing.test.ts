import { expect, test } from "vitest";
import { scratch } from "../support/scratch.ts";
import { strictProject } from "../support/strict-project.ts";
import { errorCodes, run, tsc7 } from "../support/tools.ts";

const compilerOptions = { noEmit: true, skipLibCheck: true, lib: ["es5"] };

// Proves: To test a run-time check on a parameter that already has a type, like the `typeof` test in Bad, put `@ts-expect-error` and a reason above the wrong call. Unlike `as any`, the directive becomes an error when the signature stops refusing that call (TS2578).
test("@ts-expect-error notices a widened signature, and as any does not", () => {
  const errorsWith = (type: string, call: string) => {
    const source = `declare function remove(id: ${type}): void;\n${call}`;
    return errorCodes(
      run(tsc7, [], scratch({ "tsconfig.json": { compilerOptions }, "main.ts": source })),
    );
  };
  const expected = "// @ts-expect-error JavaScript callers can pass this\nremove(undefined);";
  expect(errorsWith("string", expected)).toEqual([]);
  expect(errorsWith("string | undefined", expected)).toEqual(["TS2578"]);
  expect(errorsWith("string | undefined", "remove(undefined as any);")).toEqual([]);
});

// Proves: At a root config with `"files": []` and `references`, `tsc --noEmit` checks nothing and passes. Run `tsc -b` there (`project-references`).
test("a root of references is checked only by tsc -b", () => {
  const folder = scratch({
    "tsconfig.json": { files: [], references: [{ path: "tsconfig.app.json" }] },
    "tsconfig.app.json": { compilerOptions },
    "main.ts": 'export const grams: number = "200";',
  });
  expect(run(tsc7, ["--noEmit"], folder)).toMatchObject({ status: 0, output: "" });
  expect(errorCodes(run(tsc7, ["-b"], folder))).toEqual(["TS2322"]);
});

test("strict alone misses the first row of an empty list", () => {
  const folder = strictProject({ "main.ts": "const first = (rows: string[]) => rows[0].trim();" });
  expect(run(tsc7, [], folder)).toMatchObject({ status: 0, output: "" });
  expect(errorCodes(run(tsc7, ["--noUncheckedIndexedAccess"], folder))).toEqual(["TS2532"]);
});
