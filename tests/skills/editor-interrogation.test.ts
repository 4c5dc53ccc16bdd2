import { appendFileSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { copyExamples, scratch, writeFiles } from "../support/scratch.ts";
import { errorCodes, repository, run, tsc5, tsc6, tsc7 } from "../support/tools.ts";

const SKILL = "editor-interrogation";
const page = readFileSync(join(repository, "skills", SKILL, "SKILL.md"), "utf8");

/** The arguments of the page's `npx tsc` command that has this flag. */
function recommended(flag: string): string[] {
  const commands = [...page.matchAll(/(?<=`npx tsc )[^`]+/g)].map(([text]) => text.split(" "));
  const command = commands.find((args) => args.includes(flag));
  if (!command) throw new Error(`The page has no tsc command with ${flag}`);
  return command;
}

function probed(project: "bad" | "good", probe: string): string {
  const folder = copyExamples(SKILL, project);
  appendFileSync(join(folder, "ticket.ts"), `${probe}\n`);
  return folder;
}

describe.each([
  ["7.1", tsc7],
  ["6.0", tsc6],
  ["5.9", tsc5],
])("on %s", (_version, tsc) => {
  test("probes name the leaked any, a narrowed type and the properties behind a name", () => {
    const expand = "({}) as { [K in keyof T]: T[K] } satisfies never;";
    const folder = probed(
      "bad",
      `ticket satisfies never;
      export function trim(paper: string | null) { if (paper !== null) paper satisfies never; }
      type T = Omit<{ copies: number; paper: string }, "paper"> & { duplex: boolean };
      ${expand}`,
    );
    const { output } = run(tsc, ["--noEmit"], folder);
    const answer = "error TS1360: Type 'any' does not satisfy the expected type 'never'.";
    expect(page).toContain(answer);
    expect(page).toContain(expand);
    expect(output).toContain(answer);
    expect(output).toContain("Type 'string' does not satisfy");
    expect(output).toContain("Type '{ copies: number; duplex: boolean; }' does not satisfy");
  });

  test("declaration emit shows an export's inferred type despite noEmit", () => {
    const folder = copyExamples(SKILL, "bad");
    expect(run(tsc, recommended("--declaration"), folder).status).toBe(0);
    expect(readFileSync(join(folder, "probe-types/ticket.d.ts"), "utf8")).toContain(
      "parseTicket(query: string): any",
    );
  });

  test("declaration emit works on a src folder with errors and noEmitOnError", () => {
    const folder = scratch({
      "tsconfig.json": { compilerOptions: { noEmit: true, noEmitOnError: true }, include: ["src"] },
      "src/sheets.ts": 'export const sheets = Math.ceil("20");',
    });
    expect(errorCodes(run(tsc, recommended("--declaration"), folder))).toEqual(["TS2345"]);
    expect(readFileSync(join(folder, "probe-types/src/sheets.d.ts"), "utf8")).toContain(
      "sheets: number",
    );
  });

  test("flags explain files, imports and inherited options", () => {
    const folder = copyExamples(SKILL, "good");
    writeFiles(folder, {
      "main.ts": 'export { parseTicket } from "./ticket";',
      "base.json": readFileSync(join(folder, "tsconfig.json")),
      "tsconfig.json": { extends: "./base.json", files: ["main.ts"] },
    });
    expect(run(tsc, recommended("--explainFiles"), folder).output).toMatch(
      /Imported via "\.\/ticket" from file '.*main\.ts'/,
    );
    expect(run(tsc, recommended("--traceResolution"), folder).output).toMatch(
      /'\.\/ticket' was successfully resolved to '.*ticket\.ts'/,
    );
    expect(run(tsc, recommended("--showConfig"), folder).output).toContain(
      '"noUncheckedIndexedAccess": true',
    );
  });
});

test("noErrorTruncation prints the whole of a shortened type", () => {
  const fields = Array.from({ length: 60 }, (_, index) => `tray${index}: 0`).join(", ");
  const folder = probed("good", `const trays = { ${fields} }; trays satisfies never;`);
  expect(run(tsc7, ["--noEmit"], folder).output).toMatch(/tray0: number.*\.\.\./);
  const { output } = run(tsc7, ["--noEmit", "--noErrorTruncation"], folder);
  expect(output.match(/tray\d+: number/g)).toHaveLength(60);
});

test("a source outside rootDir gets its declarations beside it until rootDir is raised", () => {
  const folder = scratch({
    "app/tsconfig.json": { compilerOptions: { module: "preserve" } },
    "app/main.ts": 'export { paper } from "../paper";',
    "paper.ts": 'export const paper = "A4";',
  });
  const args = recommended("--declaration");
  expect(run(tsc7, [...args, "--rootDir", ".."], join(folder, "app")).status).toBe(0);
  expect(existsSync(join(folder, "paper.d.ts"))).toBe(false);
  run(tsc7, args, join(folder, "app"));
  expect(existsSync(join(folder, "paper.d.ts"))).toBe(true);
});

test("a probe of never is silent", () => {
  const folder = probed("good", "declare const nothing: never; nothing satisfies never;");
  expect(run(tsc7, ["--noEmit"], folder)).toMatchObject({ status: 0, output: "" });
});

test("a root config of references checks nothing until -p names the real one", () => {
  const folder = probed("good", "ticket satisfies never;");
  writeFiles(folder, {
    "tsconfig.app.json": readFileSync(join(folder, "tsconfig.json")),
    "tsconfig.json": { files: [], references: [{ path: "./tsconfig.app.json" }] },
  });
  expect(run(tsc7, ["--noEmit"], folder)).toMatchObject({ status: 0, output: "" });
  expect(errorCodes(run(tsc7, ["--noEmit", "-p", "tsconfig.app.json"], folder))).toEqual([
    "TS1360",
  ]);
});

test("a syntax error in another file hides the probe", () => {
  const folder = probed("good", "ticket satisfies never;");
  writeFiles(folder, { "broken.ts": "const paper = ;" });
  expect(errorCodes(run(tsc7, ["--noEmit"], folder))).toEqual(["TS1109"]);
});

test("naming the file drops the tsconfig on 5.9 and is refused from 6", () => {
  const folder = probed("good", "copies satisfies never;");
  const args = ["--noEmit", "ticket.ts"];
  expect(run(tsc7, ["--noEmit"], folder).output).toContain("Type 'string | undefined' does not");
  expect(run(tsc5, args, folder).output).toContain("Type 'string' does not satisfy");
  expect(errorCodes(run(tsc6, args, folder))).toEqual(["TS5112"]);
  expect(errorCodes(run(tsc7, args, folder))).toEqual(["TS5112"]);
});
