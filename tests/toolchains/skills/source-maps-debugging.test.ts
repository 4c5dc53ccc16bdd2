import { join } from "node:path";
import { expect, test } from "vitest";
import { writeFiles } from "../../support/scratch.ts";
import {
  BUILT,
  THROW_IN_SOURCE,
  build,
  frame,
  mapped,
  project,
  read,
} from "../../support/skill-projects/source-maps-debugging.ts";
import { node24, repository, run, tsc7, tsx } from "../../support/tools.ts";
import type { Tool } from "../../support/tools.ts";

const esbuild: Tool = [join(repository, "node_modules/.bin/esbuild")];

// Proves: You need none of this with the `tsx` runner, which maps traces by itself, or when Node runs the `.ts` file directly, which keeps every position.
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

// Proves: By default, a map from `tsc` holds paths and positions, but not your source. With `inlineSources` it holds the whole source, comments included, as esbuild's maps do by default.
// Proves: A map refers to the files in `src`, so a package that ships maps needs to ship `src` too, or set `inlineSources`. The separate map that `declarationMap` writes for go-to-definition never holds the source, and needs `src`.
test("a map holds the source under inlineSources or esbuild, and a declaration map never", () => {
  const folder = build("good");
  const COMMENT = "// throws RangeError";
  expect(read(folder, `${BUILT}.map`)).toContain('"sources":["../src/timesheet.ts"]');
  expect(read(folder, `${BUILT}.map`)).not.toContain(COMMENT);

  run(tsc7, ["--inlineSources", "--declaration", "--declarationMap"], folder);
  expect(read(folder, `${BUILT}.map`)).toContain(COMMENT);
  expect(read(folder, "dist/timesheet.d.ts.map")).not.toContain("sourcesContent");
  expect(read(folder, "dist/timesheet.d.ts.map")).toContain('"sources":["../src/timesheet.ts"]');

  run(esbuild, ["src/timesheet.ts", "--sourcemap", "--outfile=out/app.js"], folder);
  expect(read(folder, "out/app.js.map")).toContain(COMMENT);
});

// Proves: Leaving out the `sourceMappingURL` comment does not remove the `.map` file beside the code.
test("a map that no comment points to is still written beside the code", () => {
  const folder = project("good");
  run(esbuild, ["src/timesheet.ts", "--sourcemap=external", "--outfile=out/app.js"], folder);
  expect(read(folder, "out/app.js")).not.toContain("sourceMappingURL");
  expect(read(folder, "out/app.js.map")).toContain("interface Shift");
});
