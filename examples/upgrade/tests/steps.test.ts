import { existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { linkPackages, writeFiles } from "../../../tests/support/scratch.ts";
import { errorCodes, node, run, tsc5, tsc6, tsc7 } from "../../../tests/support/tools.ts";
import type { Tool } from "../../../tests/support/tools.ts";
import { upgraded } from "../../../tests/upgrade/support.ts";
import { appAfter, REPORT, skillFile } from "./app.ts";

function installedApp(steps: number): string {
  const folder = appAfter(steps);
  linkPackages(folder, ["@types/node"]);
  return folder;
}

/** Checking the libraries would take 5.9 and 6.0 longer than the rest; 7 checks them below. */
const QUICKLY = ["--skipLibCheck"];

function buildAndRun(tsc: Tool, folder: string): string {
  rmSync(join(folder, "dist"), { recursive: true, force: true });
  expect(run(tsc, tsc === tsc7 ? [] : QUICKLY, folder)).toMatchObject({ status: 0, output: "" });
  return run(node, ["dist/main.js"], folder).output;
}

test("the old project builds and runs on 5.9", () => {
  expect(buildAndRun(tsc5, installedApp(0))).toBe(REPORT);
});

test("taken straight to 7, it gets two rounds of errors, all in the skill's table", () => {
  const page = skillFile("SKILL.md");
  const inConfig = ["TS5011", "TS5090", "TS5102", "TS5108"];
  const inCode = ["TS2591", "TS2683", "TS7006", "TS7009"];
  const inTable = page.match(/^\| TS[^(|]+/gm)?.flatMap((cell) => cell.match(/TS\d+/g));
  expect(inTable).toEqual(expect.arrayContaining([...inConfig, ...inCode]));

  const old = installedApp(0);
  expect(errorCodes(run(tsc7, [], old))).toEqual(inConfig);
  expect(existsSync(join(old, "dist/src/main.js"))).toBe(true);

  // Nothing in the first round points at `types`, so it is still missing.
  const mended = installedApp(2);
  const config = readFileSync(join(mended, "tsconfig.json"), "utf8");
  writeFiles(mended, { "tsconfig.json": config.replace('"types": ["node"],', "") });
  expect(errorCodes(run(tsc7, [], mended))).toEqual(inCode);
});

test("with the defaults written down, only deprecations are left on 6", () => {
  const folder = installedApp(1);
  expect(buildAndRun(tsc5, folder)).toBe(REPORT);
  expect(errorCodes(run(tsc6, [], folder))).toEqual(["TS5101", "TS5107"]);

  const silence = ["--ignoreDeprecations", "6.0"];
  expect(buildAndRun([...tsc6, ...silence], folder)).toBe(REPORT);
  expect(errorCodes(run(tsc7, silence, folder))).toEqual(["TS5090", "TS5102", "TS5108"]);
});

test("with the options replaced, it passes on 6 and only the JavaScript fails on 7", () => {
  const folder = installedApp(2);
  expect(buildAndRun(tsc6, folder)).toBe(REPORT);
  expect(errorCodes(run(tsc7, [], folder))).toEqual(["TS2683", "TS7006", "TS7009"]);
});

test("after every step, 7 emits CommonJS that prints the same report", () => {
  const folder = installedApp(3);
  expect(buildAndRun(tsc7, folder)).toBe(REPORT);
  expect(readFileSync(join(folder, "dist/main.js"), "utf8")).toContain('require("./timesheet")');
});

test("the command takes the first two steps, and leaves the third by hand", async () => {
  const folder = installedApp(0);
  const { byHand } = await upgraded(folder);
  expect(byHand).toContainEqual(expect.stringMatching(/^src\/timesheet\.js:\d+: .*TS2683/));
  expect(errorCodes(run(tsc7, [], folder))).toEqual(["TS2683", "TS7006", "TS7009"]);
  expect(run(node, ["dist/main.js"], folder).output).toBe(REPORT);
});
