import { appendFileSync, existsSync, readFileSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { copyExamples, linkPackages, scratch, writeFiles } from "../../support/scratch.ts";
import { errorCodes, node, repository, run, tsc5, tsc6, tsc7 } from "../../support/tools.ts";

const SKILL = "editor-interrogation";
const SMALL = { lib: ["es5"], types: [], skipLibCheck: true };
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
    const expand = "null as unknown as { [K in keyof T]: T[K] } satisfies never;";
    const folder = probed(
      "bad",
      `ticket satisfies never;
      export function trim(paper: string | null) { if (paper !== null) paper satisfies never; }
      type T = Omit<{ copies: number; paper: string }, "paper"> & { duplex: boolean };
      ${expand}`,
    );
    const { output } = run(tsc, ["--noEmit", "--skipLibCheck", "--lib", "es2023"], folder);
    const answer = "error TS1360: Type 'any' does not satisfy the expected type 'never'.";
    expect(page).toContain(answer);
    expect(page).toContain(expand);
    expect(output).toContain(answer);
    expect(output).toContain("Type 'string' does not satisfy");
    expect(output).toContain("Type '{ copies: number; duplex: boolean; }' does not satisfy");
  });

  test("declaration emit shows an export's type despite noEmit, noEmitOnError and errors", () => {
    const folder = scratch({
      "tsconfig.json": {
        compilerOptions: { ...SMALL, noEmit: true, noEmitOnError: true },
        include: ["src"],
      },
      "src/sheets.ts":
        'export const sheets = Math.ceil("20");\nexport const ticket = JSON.parse("{}");',
    });
    expect(errorCodes(run(tsc, recommended("--declaration"), folder))).toEqual(["TS2345"]);
    const declarations = readFileSync(join(folder, "probe-types/src/sheets.d.ts"), "utf8");
    expect(declarations).toContain("sheets: number");
    expect(declarations).toContain("ticket: any");
  });

  test("declaration emit works twice on a composite project, and leaves its output alone", () => {
    const output = {
      outDir: "dist",
      declarationDir: "types",
      tsBuildInfoFile: "dist/.tsbuildinfo",
    };
    const folder = scratch({
      "tsconfig.json": {
        compilerOptions: {
          ...SMALL,
          ...output,
          composite: true,
          incremental: true,
          declarationMap: true,
        },
      },
      "src/sheets.ts": "export const sheets = 20;",
    });
    for (let round = 0; round < 2; round++) {
      expect(run(tsc, recommended("--declaration"), folder)).toMatchObject({
        status: 0,
        output: "",
      });
      expect(existsSync(join(folder, "probe-types/src/sheets.d.ts"))).toBe(true);
      rmSync(join(folder, "probe-types"), { recursive: true });
      expect(readdirSync(folder).toSorted()).toEqual(["src", "tsconfig.json"]);
    }
  });

  test("flags explain files, imports and inherited options", () => {
    const folder = scratch({
      "ticket.ts": "export const copies = 20;",
      "main.ts": 'export { copies } from "./ticket";',
      "base.json": {
        compilerOptions: { ...SMALL, module: "preserve", noUncheckedIndexedAccess: true },
      },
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

// Proves: If the project imports a file from outside its folder, such as `../paper.ts`, the `--declaration` command leaves a stray `../paper.d.ts`. To prevent that, change `--rootDir .` to a folder that holds every source, such as `--rootDir ..`.
test("a source outside rootDir gets its declarations beside it until rootDir is raised", () => {
  const folder = scratch({
    "app/tsconfig.json": { compilerOptions: { ...SMALL, module: "preserve" } },
    "app/main.ts": 'export { paper } from "../paper";',
    "paper.ts": 'export const paper = "A4";',
  });
  const args = recommended("--declaration");
  expect(run(tsc7, [...args, "--rootDir", ".."], join(folder, "app")).status).toBe(0);
  expect(existsSync(join(folder, "paper.d.ts"))).toBe(false);
  run(tsc7, args, join(folder, "app"));
  expect(existsSync(join(folder, "paper.d.ts"))).toBe(true);
});

// Proves: If your tsconfig sets `rootDir`, leave `--rootDir .` out of the table's `--declaration` command. Overriding it can break an alias such as `#shared/paper` (TS2307), whose exports then show as `any`.
test("overriding rootDir breaks an alias that is mapped back from outDir", () => {
  const folder = scratch({
    "package.json": { type: "module", imports: { "#shared/*": "./dist/shared/*.js" } },
    "tsconfig.json": {
      compilerOptions: { ...SMALL, module: "nodenext", rootDir: "src", outDir: "dist" },
      include: ["src"],
    },
    "src/shared/paper.ts": "export const grams = 80;",
    "src/main.ts": 'import { grams } from "#shared/paper";\nexport const weights = [grams];',
  });
  const declared = (file: string) => readFileSync(join(folder, "probe-types", file), "utf8");
  const args = recommended("--declaration");
  expect(errorCodes(run(tsc7, args, folder))).toEqual(["TS2307"]);
  expect(declared("src/main.d.ts")).toContain("weights: any[]");
  expect(run(tsc7, args.toSpliced(args.indexOf("--rootDir"), 2), folder).status).toBe(0);
  expect(declared("main.d.ts")).toContain("weights: number[]");
});

// Proves: In a `.js` file under `checkJs`, write the probe as `void /** @satisfies {never} */ (ticket);`.
test.each([
  ["7.1", tsc7],
  ["5.9", tsc5],
])("a JSDoc probe names a type in JavaScript on %s", (_version, tsc) => {
  const folder = scratch({
    "tsconfig.json": { compilerOptions: { ...SMALL, checkJs: true, noEmit: true } },
    "ticket.js": "const ticket = { copies: 20 }\nvoid /** @satisfies {never} */ (ticket);",
  });
  expect(run(tsc, [], folder).output).toContain("Type '{ copies: number; }' does not satisfy");
});

test("a probe names a type parameter's constraint when that is a union", () => {
  const folder = probed("good", "<T extends string | null>(paper: T) => paper satisfies never;");
  expect(run(tsc7, ["--noEmit"], folder).output).toContain("Type 'string | null' does not satisfy");
});

// Proves: Probe a variable, not a call. In `load("a") satisfies never`, a generic function can infer `never` from the probe itself, and then there is no error. Assign the result to a `const` first.
test("a probe steers the inference of a generic call, but not of a variable", () => {
  const load = "declare function load<T>(key: string): T;";
  const call = probed("good", `${load} load("a") satisfies never;`);
  expect(run(tsc7, ["--noEmit"], call)).toMatchObject({ status: 0, output: "" });
  const variable = probed("good", `${load} const loaded = load("a"); loaded satisfies never;`);
  expect(run(tsc7, ["--noEmit"], variable).output).toContain("Type 'unknown' does not satisfy");
});

// Proves: A probe is also silent when the type really is `never`, or when the file is not being checked. Look for the file in the output of `--explainFiles`.
test("a probe is silent on never, and in a file that --explainFiles does not list", () => {
  const folder = scratch({
    "tsconfig.json": { compilerOptions: SMALL, include: ["src"] },
    "src/nothing.ts": "declare const nothing: never; nothing satisfies never;",
    "scripts/copies.ts": "const copies = 20; copies satisfies never;",
  });
  expect(run(tsc7, ["--noEmit"], folder)).toMatchObject({ status: 0, output: "" });
  const { output } = run(tsc7, ["--noEmit", "--explainFiles"], folder);
  expect(output).toContain("nothing.ts");
  expect(output).not.toContain("copies.ts");
});

// Proves: A root tsconfig with `"files": []` and `references` checks nothing under `tsc --noEmit`. Name the referenced config instead, as in `-p tsconfig.app.json`.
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

// Proves: A syntax error in any file hides every type error, including your probe's. Some tsconfig errors hide them too, such as a `types` entry that is not installed, or `baseUrl` on TypeScript 7. Fix those errors first.
test("a removed option, missing types or a syntax error in another file hides the probe", () => {
  const folder = probed("good", "ticket satisfies never;");
  expect(errorCodes(run(tsc7, ["--noEmit"], folder))).toEqual(["TS1360"]);
  writeFiles(folder, {
    "tsconfig.old.json": { extends: "./tsconfig.json", compilerOptions: { baseUrl: "." } },
  });
  expect(errorCodes(run(tsc7, ["--noEmit", "-p", "tsconfig.old.json"], folder))).toEqual([
    "TS5102",
  ]);
  expect(errorCodes(run(tsc7, ["--noEmit", "--types", "absent"], folder))).toEqual(["TS2688"]);
  writeFiles(folder, { "broken.ts": "const paper = ;" });
  expect(errorCodes(run(tsc7, ["--noEmit"], folder))).toEqual(["TS1109"]);
});

// Proves: Do not name the file on the command line. On TypeScript 5.9, `tsc ticket.ts` ignores the tsconfig, so it may print a different type. On TypeScript 6 and later, it stops with an error (TS5112).
test("naming the file drops the tsconfig on 5.9 and is refused from 6", () => {
  const folder = probed("good", "copies satisfies never;");
  const args = ["--noEmit", "--skipLibCheck", "--lib", "es2023", "ticket.ts"];
  expect(run(tsc7, ["--noEmit"], folder).output).toContain("Type 'string | undefined' does not");
  expect(run(tsc5, args, folder).output).toContain("Type 'string' does not satisfy");
  expect(errorCodes(run(tsc6, args, folder))).toEqual(["TS5112"]);
  expect(errorCodes(run(tsc7, args, folder))).toEqual(["TS5112"]);
});

// Proves: A script that gets hover text from the `tsserver` program or from `ts.createLanguageService` fails on TypeScript 7, whose package has neither.
test("TypeScript 7 ships neither tsserver nor the language service that 6 has", () => {
  const folder = scratch();
  linkPackages(folder, ["typescript", "typescript-6"]);
  const offers = (name: string) => {
    const script = `import ts from "${name}"; console.log(typeof ts.createLanguageService);`;
    return {
      tsserver: existsSync(join(folder, "node_modules", name, "bin/tsserver")),
      service: run(node, ["--input-type=module", "-e", script], folder).stdout.trim(),
    };
  };
  expect(offers("typescript-6")).toEqual({ tsserver: true, service: "function" });
  expect(offers("typescript")).toEqual({ tsserver: false, service: "undefined" });
});
