import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratch } from "../support/scratch.ts";
import { errorCodes, node, node24, run, tsc7, tsx } from "../support/tools.ts";

const mistyped = {
  "package.json": { type: "module" },
  "tsconfig.json": { compilerOptions: { strict: true } },
  "pay.ts": 'const bonus: number = "250";\nconsole.log(3000 + bonus);',
};

test("tsc fails on a type error and still writes code that runs", () => {
  const folder = scratch(mistyped);
  const build = run(tsc7, [], folder);
  expect(errorCodes(build)).toEqual(["TS2322"]);
  expect(build.status).not.toBe(0);
  expect(run(node, ["pay.js"], folder).stdout).toBe("3000250\n");
});

test.each(["--noEmitOnError", "--noEmit"])("%s reports the error and writes nothing", (flag) => {
  const folder = scratch(mistyped);
  expect(errorCodes(run(tsc7, [flag], folder))).toEqual(["TS2322"]);
  expect(existsSync(join(folder, "pay.js"))).toBe(false);
});

test.each([
  ["tsx", tsx],
  ["Node's type stripping", node24],
])("%s runs the file unchecked", (_name, tool) => {
  expect(run(tool, ["pay.ts"], scratch(mistyped))).toMatchObject({
    status: 0,
    stdout: "3000250\n",
  });
});
