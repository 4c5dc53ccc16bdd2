import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { copyExamples, linkPackages, scratch, writeFiles } from "../support/scratch.ts";
import type { Files } from "../support/scratch.ts";
import { errorCodes, run, tsc5, tsc6, tsc7 } from "../support/tools.ts";

const KIOSK = ["-p", "tsconfig.kiosk.json", "--skipLibCheck"];

function goodWith(files: Files): string {
  const folder = copyExamples("accurate-environment-model", "good");
  linkPackages(folder, ["@types/node", "vite"]);
  writeFiles(folder, files);
  return folder;
}

test("a root of references checks each side against its own globals", () => {
  const folder = goodWith({
    "server/title.ts": "export const title = document.title;",
    "kiosk/title.ts": "export const title = document.title;",
  });
  expect(run(tsc7, ["-b"], folder).output.trim()).toMatch(
    /^server\/title\.ts.*TS2584: Cannot find name 'document'.*$/,
  );
});

test("vite/client supplies assets and import.meta.env", () => {
  const folder = goodWith({
    "kiosk/app.ts": `import "./theme.css";
      import logo from "./logo.png";
      console.log(logo, import.meta.env.MODE);`,
  });
  const bare = run(tsc7, KIOSK, folder);
  expect(errorCodes(bare)).toEqual(["TS2307", "TS2339", "TS2882"]);
  expect(bare.output).toContain("Property 'env' does not exist on type 'ImportMeta'");
  expect(run(tsc7, [...KIOSK, "--types", "vite/client"], folder).output).toBe("");
});

test("bundler.d.ts covers a missing file, survives force, and stops at one import", () => {
  const folder = goodWith({
    "kiosk/app.ts": 'import url from "./missing.mp3";\nconsole.log(url, BUILD_ID);',
  });
  expect(run(tsc7, [...KIOSK, "--moduleDetection", "force"], folder).output).toBe("");

  const declarations = readFileSync(join(folder, "kiosk/bundler.d.ts"), "utf8");
  writeFiles(folder, { "kiosk/bundler.d.ts": `import "./idle.js";\n${declarations}` });
  expect(errorCodes(run(tsc7, KIOSK, folder))).toEqual(["TS2304", "TS2307"]);
});

test("a script collides with the DOM's globals until moduleDetection is force", () => {
  const folder = goodWith({ "kiosk/app.ts": 'const name = "Astrolabe";' });
  expect(run(tsc7, KIOSK, folder).output).toContain(
    "TS2451: Cannot redeclare block-scoped variable 'name'",
  );
  expect(run(tsc7, [...KIOSK, "--moduleDetection", "force"], folder).output).toBe("");
});

test("a dependency brings Node's types past an empty list, and --explainFiles names it", () => {
  const folder = goodWith({
    "node_modules/logger/index.d.ts": '/// <reference types="node" />\nexport {};',
    "kiosk/app.ts": `import "logger";
      export const timer: ReturnType<typeof setTimeout> = setTimeout(() => {}, 1);`,
  });
  const { output } = run(tsc7, [...KIOSK, "--explainFiles"], folder);
  expect(output).toMatch(/idle\.ts.*TS2322: Type 'Timeout' is not assignable to type 'number'/);
  expect(output).not.toMatch(/app\.ts.*error/);
  expect(output).toContain("referenced via 'node' from file 'node_modules/logger/index.d.ts'");
});

test("the defaults give the DOM, and from 6 a recent lib, no @types and checked side effects", () => {
  const folder = scratch({
    "tsconfig.json": { compilerOptions: { module: "preserve", noEmit: true, skipLibCheck: true } },
    "app.ts": `import "./theme.css";
      console.log(document.title, process.pid, Object.groupBy([1], String));`,
  });
  linkPackages(folder, ["@types/node"]);
  const before6 = run(tsc5, [], folder);
  expect(errorCodes(before6)).toEqual(["TS2550"]);
  expect(before6.output).toContain("Do you need to change your target library?");
  expect(errorCodes(run(tsc6, [], folder))).toEqual(["TS2591", "TS2882"]);
  expect(errorCodes(run(tsc7, [], folder))).toEqual(["TS2591", "TS2882"]);
});
