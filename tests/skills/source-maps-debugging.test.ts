import { readFileSync, readdirSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { copyExamples, writeFiles } from "../support/scratch.ts";
import { node, node24, npm, repository, run, tsc7, tsx } from "../support/tools.ts";
import type { Outcome, Tool } from "../support/tools.ts";

const esbuild: Tool = [join(repository, "node_modules/.bin/esbuild")];
const BUILT = "dist/timesheet.js";
const THROW_IN_SOURCE = "src/timesheet.ts:8:26";

const read = (folder: string, path: string) => readFileSync(join(folder, path), "utf8");
const project = (side: string) => join(copyExamples("source-maps-debugging"), side);

function build(side: "bad" | "good", ...flags: string[]): string {
  const folder = project(side);
  expect(run(tsc7, flags, folder).output).toBe("");
  return folder;
}

/** Where the trace says that hoursWorked threw, as `folder/file:line:column`. */
function frame({ output }: Outcome): string | undefined {
  return /at hoursWorked \(.*\/(\w+\/[\w.]+:\d+:\d+)\)/.exec(output)?.[1];
}

const mapped = (folder: string, file = BUILT) =>
  frame(run(node, ["--enable-source-maps", file], folder));

test.each(["bad", "good"] as const)("the %s project prints the trace on the page", (side) => {
  const page = read(repository, "skills/source-maps-debugging/SKILL.md");
  expect(page).toContain(`at hoursWorked (${frame(run(npm, ["start"], build(side)))})`);
});

test("mapRoot alone loses the map", () => {
  const folder = build("bad");
  expect(read(folder, BUILT)).toContain("sourceMappingURL=/timesheet.js.map");
  expect(mapped(folder)).toMatch(/^dist\//);
});

test("Node ignores a good map until the flag or NODE_OPTIONS asks for it", () => {
  const folder = build("good");
  expect(frame(run(node, [BUILT], folder))).toMatch(/^dist\//);
  const env = { NODE_OPTIONS: "--enable-source-maps" };
  expect(frame(run(node, [BUILT], folder, env))).toBe(THROW_IN_SOURCE);
});

test("tsx and type stripping need no map", () => {
  const folder = project("good");
  expect(frame(run(tsx, ["src/timesheet.ts"], folder))).toBe(THROW_IN_SOURCE);
  expect(frame(run(node24, ["src/timesheet.ts"], folder))).toBe(THROW_IN_SOURCE);
});

test("a banner shifts the lines, and a bundler that reads the map does not", () => {
  const folder = build("good");
  run(esbuild, [BUILT, "--sourcemap", "--banner:js=// v1", "--outfile=out/app.js"], folder);
  expect(mapped(folder, "out/app.js")).toBe(THROW_IN_SOURCE);

  writeFiles(folder, { [BUILT]: `// v1\n${read(folder, BUILT)}` });
  expect(mapped(folder)).toMatch(/^src\/timesheet\.ts:9:/);
});

test("tsc leaves the output of a renamed file", () => {
  const folder = build("good");
  renameSync(join(folder, "src/timesheet.ts"), join(folder, "src/rota.ts"));
  run(tsc7, [], folder);
  expect(readdirSync(join(folder, "dist"))).toEqual(
    expect.arrayContaining(["rota.js", "timesheet.js"]),
  );
});

test("an incremental build restores deleted output only once its .tsbuildinfo goes too", () => {
  const folder = build("good", "--incremental");
  rmSync(join(folder, "dist"), { recursive: true });
  run(tsc7, ["--incremental"], folder);
  expect(readdirSync(folder)).not.toContain("dist");

  rmSync(join(folder, "tsconfig.tsbuildinfo"));
  run(tsc7, ["--incremental"], folder);
  expect(mapped(folder)).toBe(THROW_IN_SOURCE);
});

test("a map holds the source under inlineSources or esbuild, and a declaration map never", () => {
  const folder = build("good");
  const COMMENT = "// throws RangeError";
  expect(read(folder, `${BUILT}.map`)).toContain('"sources":["../src/timesheet.ts"]');
  expect(read(folder, `${BUILT}.map`)).not.toContain(COMMENT);

  run(tsc7, ["--inlineSources", "--declaration", "--declarationMap"], folder);
  expect(read(folder, `${BUILT}.map`)).toContain(COMMENT);
  expect(read(folder, "dist/timesheet.d.ts.map")).not.toContain("sourcesContent");

  run(esbuild, ["src/timesheet.ts", "--sourcemap", "--outfile=out/app.js"], folder);
  expect(read(folder, "out/app.js.map")).toContain(COMMENT);
});

test("inlineSourceMap puts the map inside the JavaScript", () => {
  const folder = build("good", "--sourceMap", "false", "--inlineSourceMap");
  expect(readdirSync(join(folder, "dist"))).toEqual(["timesheet.js"]);
  expect(mapped(folder)).toBe(THROW_IN_SOURCE);
});
