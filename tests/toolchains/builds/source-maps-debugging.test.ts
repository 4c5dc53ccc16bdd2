import { readdirSync, renameSync, rmSync } from "node:fs";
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
import { node, npm, repository, run, tsc7 } from "../../support/tools.ts";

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
  expect(frame(run(node, [BUILT, "--enable-source-maps"], folder))).toMatch(/^dist\//);
  const env = { NODE_OPTIONS: "--enable-source-maps" };
  expect(frame(run(node, [BUILT], folder, env))).toBe(THROW_IN_SOURCE);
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

// Proves: `inlineSourceMap` puts the map inside the JavaScript, so everyone who gets the code gets the map.
test("inlineSourceMap puts the map inside the JavaScript", () => {
  const folder = build("good", "--sourceMap", "false", "--inlineSourceMap");
  expect(readdirSync(join(folder, "dist"))).toEqual(["timesheet.js"]);
  expect(mapped(folder)).toBe(THROW_IN_SOURCE);
});

// Proves: A type produces no JavaScript, so a breakpoint on its line has no code to stop on.
test("no generated code maps back to the lines of an interface", () => {
  const folder = build("good");
  writeFiles(folder, {
    "lines.cjs": `const map = new (require("node:module").SourceMap)(JSON.parse(process.argv[2]));
      const lines = new Set();
      for (let line = 0; line < 20; line++)
        for (let column = 0; column < 100; column++)
          lines.add(map.findEntry(line, column).originalLine + 1);
      console.log([...lines].join("\\n"));`,
  });
  const mappedLines = run(node, ["lines.cjs", read(folder, `${BUILT}.map`)], folder).stdout;
  expect(read(folder, "src/timesheet.ts").split("\n")[1]).toBe("interface Shift {");
  expect(mappedLines).toMatch(/^8$/m);
  expect(mappedLines).not.toMatch(/^[2-5]$/m);
});

// Proves: A `debugger` statement stops an attached debugger even when there is no map.
test("a debugger statement pauses with no map", () => {
  const folder = project("good");
  writeFiles(folder, {
    "pause.cjs": `const session = new (require("node:inspector").Session)();
      session.connect();
      session.on("Debugger.paused", () => console.log("paused"));
      session.post("Debugger.enable");
      debugger;
      console.log("resumed");`,
  });
  expect(run(node, ["pause.cjs"], folder).stdout).toBe("paused\nresumed\n");
});
