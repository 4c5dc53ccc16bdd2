// The causes that lie in a package's declarations, or in their absence.
import { expect, test } from "vitest";
import {
  app,
  config,
  example,
  fixedBy,
  nodenext,
  PACKAGE,
  refused,
  TYPES,
  USE,
} from "../../support/error-causes.ts";
import { messageChecker } from "../../support/error-pages.ts";
import { writeFiles } from "../../support/scratch.ts";
import { run, tsc7, tsx } from "../../support/tools.ts";

const SKILL = "compiler-errors";
const UNTYPED = { [`${PACKAGE}/index.js`]: "exports.lookup = (code) => code;" };

test("TS7016: @types ends the error, and those of the callbacks", () => {
  const folder = app('import { each } from "@post/codes";\neach((code) => code);', {
    "node_modules/@post/codes/index.js": "",
  });
  refused(folder, ["TS7006", "TS7016"]);
  const types = "export function each(visit: (code: string) => void): void;";
  fixedBy(folder, { "node_modules/@types/post__codes/index.d.ts": types });
});

test("TS7016: a declaration of your own works only in a file that is no module", () => {
  const declaration = example("postcodes.d.ts");
  const folder = app(USE, { ...UNTYPED, "types.d.ts": `export {};\n${declaration}` });
  const output = refused(folder, ["TS7016"]);
  expect(messageChecker(SKILL, "TS7016")("TS7016: a module has no types", output)).toEqual([]);
  expect(run(tsc7, ["--skipLibCheck", "false"], folder).output).toContain("TS2665");
  fixedBy(folder, { "types.d.ts": declaration });
  fixedBy(folder, { "types.d.ts": 'declare module "postcodes";', "app.ts": `${USE}lookup.a.b;` });
});

test("TS7016: exports hides the types field", () => {
  const types = "./types/main.d.ts";
  const folder = app(USE, {
    ...UNTYPED,
    [`${PACKAGE}/package.json`]: {
      name: "postcodes",
      version: "1.0.0",
      types,
      exports: "./index.js",
    },
    [`${PACKAGE}/${types}`]: TYPES,
  });
  const missing = messageChecker(SKILL, "TS7016");
  expect(missing("The package's exports hide its types", refused(folder, ["TS7016"]))).toEqual([]);
  expect(run(tsx, ["app.ts"], folder).status).toBe(0);
  fixedBy(folder, config({ paths: { postcodes: [`./${PACKAGE}/types/main.d.ts`] } }));
  expect(run(tsx, ["app.ts"], folder).output).toContain("does not provide an export named");
  const exports = { types, default: "./index.js" };
  fixedBy(folder, { ...config(), [`${PACKAGE}/package.json`]: { exports } });
});

test("TS7016: your own JavaScript", () => {
  const folder = app('import { rate } from "./tax.js";', { "tax.js": "export const rate = 1;" });
  refused(folder, ["TS7016"]);
  fixedBy(folder, config({ allowJs: true }));
});

test("TS2305: your own declaration replaces the package's", () => {
  const addition = 'declare module "postcodes" { interface Extra {} }';
  const folder = app(USE, { [`${PACKAGE}/index.d.ts`]: TYPES, "extra.d.ts": addition });
  const title = "TS2305: a module does not export the name";
  expect(messageChecker(SKILL, "TS2305")(title, refused(folder, ["TS2305"]))).toEqual([]);
  fixedBy(folder, { "extra.d.ts": `export {};\n${addition}` });
});

test("TS2305: export {} disables the other declarations of a shared file", () => {
  const addition = 'export {};\ndeclare module "postcodes" { interface Extra {} }';
  const folder = app(`${USE}\nimport logo from "./logo.png";`, {
    [`${PACKAGE}/index.d.ts`]: TYPES,
    "shared.d.ts": `${example("assets.d.ts")}${addition}`,
  });
  refused(folder, ["TS2307"]);
  fixedBy(folder, { "shared.d.ts": example("assets.d.ts"), "extra.d.ts": addition });
});

test("TS2339: declare global does nothing in a file that is no module", () => {
  const block = "declare global { interface Window { dataLayer?: object[] } }";
  const folder = app("window.dataLayer;", {
    ...config({ lib: ["es2022", "dom"] }),
    "globals.d.ts": block,
  });
  refused(folder, ["TS2339"]);
  fixedBy(folder, { "globals.d.ts": `export {};\n${block}` });
});

test("TS2305: a package's re-export has no extension", () => {
  const folder = app(USE, {
    ...nodenext,
    [`${PACKAGE}/package.json`]: { type: "module", types: "index.d.ts" },
    [`${PACKAGE}/index.d.ts`]: 'export * from "./lookup";',
    [`${PACKAGE}/lookup.d.ts`]: TYPES,
  });
  refused(folder, ["TS2305"]);
  expect(run(tsc7, ["--skipLibCheck", "false"], folder).output).toMatch(/index\.d\.ts.*TS283[45]/);
  fixedBy(folder, config());
  fixedBy(folder, { ...nodenext, [`${PACKAGE}/index.d.ts`]: 'export * from "./lookup.js";' });
});

test("TS2349: a namespace import, and a CommonJS default under nodenext", () => {
  const folder = app('import * as slug from "slug";\nslug("A");', {
    "node_modules/slug/package.json": { types: "index.d.ts" },
    "node_modules/slug/index.d.ts": "export default function slug(text: string): string;",
  });
  expect(refused(folder, ["TS2349"])).toContain("typeof import(");
  fixedBy(folder, { "app.ts": 'import slug from "slug";\nslug("A");' });
  writeFiles(folder, nodenext);
  expect(refused(folder, ["TS2349"])).toContain("typeof import(");
  fixedBy(folder, { "app.ts": 'import slug from "slug";\nslug.default("A");' });
});
