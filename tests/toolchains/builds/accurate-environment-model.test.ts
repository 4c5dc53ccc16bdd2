import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { copyExamples, linkPackages, scratch, writeFiles } from "../../support/scratch.ts";
import type { Files } from "../../support/scratch.ts";
import { errorCodes, node, run, tsc7, tsx } from "../../support/tools.ts";

const KIOSK = ["-p", "tsconfig.kiosk.json", "--skipLibCheck"];

function goodWith(files: Files): string {
  const folder = copyExamples("accurate-environment-model", "good");
  linkPackages(folder, ["@types/node", "vite"]);
  writeFiles(folder, files);
  return folder;
}

// Proves: With the root tsconfig.json above, `tsc --noEmit` checks nothing and passes. Change your scripts and CI to `tsc -b`.
test("a root of references checks each side against its own globals", () => {
  const folder = goodWith({
    "server/title.ts": "export const title = document.title;",
    "kiosk/title.ts": "export const title = document.title;",
  });
  expect(run(tsc7, ["--noEmit"], folder)).toMatchObject({ status: 0, output: "" });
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

// Proves: That option leaves `.d.ts` files global.
// Proves: A top-level import turns `bundler.d.ts` into a module, and both of its declarations stop working. To use an imported type there, write it inline, as `import("./build.js").BuildId`.
// Proves: `declare module "*.mp3"` also matches files that do not exist, so a misspelled path compiles.
test("bundler.d.ts covers a missing file, survives force, and stops at one import", () => {
  const folder = goodWith({
    "kiosk/app.ts": 'import url from "./missing.mp3";\nconsole.log(url, BUILD_ID);',
  });
  expect(run(tsc7, [...KIOSK, "--moduleDetection", "force"], folder).output).toBe("");

  const declarations = readFileSync(join(folder, "kiosk/bundler.d.ts"), "utf8");
  writeFiles(folder, { "kiosk/bundler.d.ts": `import "./idle.js";\n${declarations}` });
  expect(errorCodes(run(tsc7, KIOSK, folder))).toEqual(["TS2304", "TS2307"]);

  writeFiles(folder, {
    "kiosk/build.ts": "export type BuildId = 7;",
    "kiosk/bundler.d.ts": declarations.replace("ID: string", 'ID: import("./build.js").BuildId'),
    "kiosk/id.ts": "export const id: 7 = BUILD_ID;",
  });
  expect(run(tsc7, KIOSK, folder).output).toBe("");
});

// Proves: A file with no import or export can count as a global script, and then its `const name` clashes with the DOM's `name` (TS2451). Set `"moduleDetection": "force"`.
test("a script collides with the DOM's globals until moduleDetection is force", () => {
  const folder = goodWith({ "kiosk/app.ts": 'const name = "Astrolabe";' });
  expect(run(tsc7, KIOSK, folder).output).toContain(
    "TS2451: Cannot redeclare block-scoped variable 'name'",
  );
  expect(run(tsc7, [...KIOSK, "--moduleDetection", "force"], folder).output).toBe("");
});

// Proves: `"types": []` does not stop a dependency's declarations from bringing in Node's globals. `setTimeout` then returns Node's `Timeout` in browser code. Find the dependency with `tsc --explainFiles`. If you must keep it, type timer ids as `ReturnType<typeof setTimeout>`, which compiles with or without Node's types.
test("a dependency brings Node's types past an empty list, and --explainFiles names it", () => {
  const timer = "export const timer: ReturnType<typeof setTimeout> = setTimeout(() => {}, 1);";
  const folder = goodWith({
    "node_modules/logger/index.d.ts": '/// <reference types="node" />\nexport {};',
    "kiosk/app.ts": `import "logger";\n${timer}`,
  });
  const { output } = run(tsc7, [...KIOSK, "--explainFiles"], folder);
  expect(output).toMatch(/idle\.ts.*TS2322: Type 'Timeout' is not assignable to type 'number'/);
  expect(run(tsc7, KIOSK, goodWith({ "kiosk/app.ts": timer })).output).toBe("");
  expect(output).not.toMatch(/app\.ts.*error/);
  expect(output).toContain("referenced via 'node' from file 'node_modules/logger/index.d.ts'");
});

// Proves: `lib` adds no polyfill. If you raise it because a method is missing (TS2550), the call compiles, and still throws on a runtime without that method.
test("a newer lib compiles a call that the runtime lacks", () => {
  const folder = scratch({
    "main.ts": "[2, 1].toSorted();",
    "old-runtime.cjs": "delete Array.prototype.toSorted;",
  });
  const compile = (lib: string) => run(tsc7, ["main.ts", "--skipLibCheck", "--lib", lib], folder);
  expect(errorCodes(compile("es2022"))).toEqual(["TS2550"]);
  expect(compile("es2023").output).toBe("");
  expect(run(node, ["-r", "./old-runtime.cjs", "main.js"], folder).output).toContain(
    "toSorted is not a function",
  );
});

test("a shared file is checked for each side, and without noEmit the build writes beside it", () => {
  const folder = goodWith({
    "tsconfig.base.json": { compilerOptions: { module: "preserve", skipLibCheck: true } },
    "shared/where.ts": "export const where = [document.title, process.pid];",
    "server/app.ts": 'import "../shared/where.js";',
    "kiosk/app.ts": 'import "../shared/where.js";',
  });
  expect(errorCodes(run(tsc7, ["-b"], folder))).toEqual(["TS2584", "TS2591"]);
  expect(readdirSync(join(folder, "shared"))).toContain("where.js");
});

test("an empty declaration allows a stylesheet, and one without braces allows any name", () => {
  const errorsWith = (declaration: string, source: string) => {
    const folder = scratch({
      "tsconfig.json": { compilerOptions: { noEmit: true, module: "preserve", lib: ["es5"] } },
      "bundler.d.ts": declaration,
      "app.ts": source,
    });
    return errorCodes(run(tsc7, [], folder));
  };
  const named = 'import { missing } from "./theme.css";\nmissing.anything();';
  expect(errorsWith('declare module "*.css" {}', 'import "./theme.css";')).toEqual([]);
  expect(errorsWith('declare module "*.css" {}', named)).toEqual(["TS2305"]);
  expect(errorsWith('declare module "*.css";', named)).toEqual([]);
});

test("CSS modules need their own declaration, above the one for every stylesheet", () => {
  const plain = 'declare module "*.css" {}';
  const modules =
    'declare module "*.module.css" { const names: Record<string, string>; export default names; }';
  const errorsWith = (...declarations: string[]) => {
    const folder = scratch({
      "tsconfig.json": { compilerOptions: { noEmit: true, module: "preserve", lib: ["es5"] } },
      "bundler.d.ts": declarations.join("\n"),
      "app.ts": 'import "./theme.css";\nimport styles from "./card.module.css";\nstyles.card;',
    });
    return errorCodes(run(tsc7, [], folder));
  };
  expect(errorsWith(plain, modules)).toEqual(["TS2339"]);
  expect(errorsWith(modules, plain)).toEqual([]);
});

// Proves: The `tsx` runner does not follow `references`, so it loses your `paths` and `jsx` options. Pass it `--tsconfig tsconfig.server.json`.
test("tsx reads a side's options only when it is given that config", () => {
  const compilerOptions = { jsx: "react-jsx", paths: { "@server/*": ["./server/*"] } };
  const folder = goodWith({
    "tsconfig.base.json": { compilerOptions },
    "server/room.ts": "export const room = 4;",
    "server/alias.ts": 'import { room } from "@server/room";\nconsole.log(`room ${room}`);',
    "server/mail.tsx": "console.log((<b />).type);",
  });
  linkPackages(folder, ["react"]);
  expect(run(tsx, ["server/alias.ts"], folder).output).toMatch(/Cannot find \w+ '@server\/room'/);
  expect(run(tsx, ["server/mail.tsx"], folder).output).toContain("React is not defined");

  const start = (file: string) => run(tsx, ["--tsconfig", "tsconfig.server.json", file], folder);
  expect(start("server/alias.ts").output.trim()).toBe("room 4");
  expect(start("server/mail.tsx").output.trim()).toBe("b");
});
