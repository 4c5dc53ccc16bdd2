import { expect, test } from "vitest";
import { linkPackages, scratch } from "../support/scratch.ts";
import { errorCodes, rootTool, run, tsc7 } from "../support/tools.ts";

test("a type error in an excluded test passes both vitest and the build", () => {
  const compilerOptions = { noEmit: true, skipLibCheck: true };
  const folder = scratch({
    "tsconfig.json": { compilerOptions },
    "tsconfig.build.json": { compilerOptions, exclude: ["*.test.ts"] },
    "double.ts": "export const double = (grams: number) => grams * 2;",
    "double.test.ts": `import { expect, test } from "vitest";
      import { double } from "./double.js";
      test("doubles", () => { expect(double("200")).toBe(400); });`,
  });
  linkPackages(folder, ["vitest"]);
  const build = ["-p", "tsconfig.build.json"];
  expect(run(rootTool("vitest/vitest.mjs"), ["run"], folder).status).toBe(0);
  expect(run(tsc7, build, folder).status).toBe(0);
  expect(run(tsc7, [...build, "--listFilesOnly"], folder).stdout).not.toContain("double.test.ts");

  expect(run(tsc7, ["--listFilesOnly"], folder).stdout).toContain("double.test.ts");
  expect(errorCodes(run(tsc7, [], folder))).toEqual(["TS2345"]);
});
