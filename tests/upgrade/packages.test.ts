import { mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { tools } from "../../scripts/shipped/upgrade/compatibility.ts";
import { scratch, type Files } from "../support/scratch.ts";
import { config, expectSevenPasses, has, installed, json, manifest } from "./support.ts";
import { options, project, registryOf, text, upgraded } from "./support.ts";

const SEVEN_BY_PATH = "node node_modules/@typescript/native/bin/tsc";
const CALLS_API = 'require("typescript").createProgram();';
const peers = (typescript: string, others = {}) => ({
  peerDependencies: { typescript, ...others },
});

/** A project with an unknown tool, "docgen" 1.2.0, that refuses 6. */
function withDocgen(extra: Files = {}, devDependencies = {}): string {
  return project({
    "package.json": manifest({ docgen: "^1.0.0", ...devDependencies }),
    ...installed("docgen", { version: "1.2.0", ...peers("^5") }, CALLS_API),
    ...extra,
  });
}

describe("tools", () => {
  test("with no tool that needs the old compiler, 7 stands alone", async () => {
    const folder = project({
      "package.json": manifest({ schemas: "1" }, peers("^5.0.0")),
      ...installed("schemas", { version: "1.0.0", ...peers(">=5") }, "exports.parse = 1;"),
    });
    expect((await upgraded(folder)).beside).toBeUndefined();
    expect(json(folder)).toMatchObject({
      scripts: { build: "tsc" },
      devDependencies: { typescript: "~7.1.2" },
      ...peers("^5.0.0 || ^7.0.0"),
    });
  });

  test("beside 6, only tsc is rewritten in scripts", async () => {
    const kept = { nest: "nest build", vue: "vue-tsc -b && vite build", all: "pnpm -r exec tsc" };
    const scripts = { ...kept, build: "npx tsc && X=1 tsc -p .", dev: 'conc "tsc -w" "echo tsc"' };
    const folder = project({ "package.json": manifest({ "ts-node": "^10.9.2" }, { scripts }) });
    expect((await upgraded(folder)).beside).toEqual({ version: "6.0.3", tools: ["ts-node"] });
    expect(json(folder).scripts).toEqual({
      ...kept,
      build: `${SEVEN_BY_PATH} && X=1 ${SEVEN_BY_PATH} -p .`,
      dev: `conc "${SEVEN_BY_PATH} -w" "echo tsc"`,
    });
  });

  test("the table's update needs no registry, and an exact version stays exact", async () => {
    const folder = project({ "package.json": manifest({ "typescript-eslint": "8.18.0" }) });
    await upgraded(folder, () => expect.unreachable());
    const { on6From } = tools.find(({ name }) => name === "typescript-eslint") ?? {};
    expect(json(folder).devDependencies).toMatchObject({ "typescript-eslint": on6From });
  });

  test("tsup gets ignoreDeprecations and no target, and 7 gets a script", async () => {
    const folder = project({
      "package.json": manifest({ tsup: "^8.5.0" }, { scripts: { build: "tsup --dts" } }),
      "tsconfig.json": config({ target: undefined, module: "esnext" }),
    });
    expect((await upgraded(folder)).byHand).toEqual([]);
    expect(options(folder)).toMatchObject({ ignoreDeprecations: "6.0" });
    expect(options(folder)).not.toHaveProperty("target");
    expect(json(folder).scripts).toMatchObject({ typecheck: `${SEVEN_BY_PATH} --noEmit` });
    expectSevenPasses(folder, "--noEmit");
  });

  test("ts-jest is told the resolution, unless it has to stay on 5", async () => {
    const tsconfig = { "tsconfig.json": config({ moduleResolution: "node" }) };
    const jest = { "ts-jest": "^29.4.15" };
    const [onSix, onFive] = [
      project({ ...tsconfig, "package.json": manifest(jest) }),
      withDocgen(tsconfig, jest),
    ];
    await upgraded(onSix);
    await upgraded(onFive);
    expect(options(onSix)).toMatchObject({ moduleResolution: "bundler" });
    expect(options(onFive)).not.toHaveProperty("moduleResolution");
  });

  test("a plugin moves with the tool that it names as a peer", async () => {
    const theme = (docgen: string) => ({ peerDependencies: { docgen } });
    const folder = withDocgen(installed("theme", { version: "3.0.0", ...theme("1.x") }), {
      theme: "^3.0.0",
    });
    await upgraded(
      folder,
      registryOf({
        docgen: { "2.0.0": peers("^6") },
        theme: { "3.1.0": theme("1.x"), "4.0.0": theme("2.x") },
      }),
    );
    expect(json(folder).devDependencies).toMatchObject({ docgen: "~2.0.0", theme: "~4.0.0" });
  });

  test("a tool that moves in step with its framework is not updated alone", async () => {
    const folder = withDocgen(
      installed("docgen", { version: "1.2.0", ...peers("^5", { core: "1.2.0" }) }, CALLS_API),
    );
    const { byHand } = await upgraded(folder, () => expect.unreachable());
    expect(byHand).toEqual([expect.stringContaining("in step with core")]);
  });

  test("an unknown tool gets its first release that accepts 6, with the peer it needs", async () => {
    const folder = withDocgen(installed("bundler", { version: "4.1.0" }), { bundler: "~4.1.0" });
    const fits = peers("^5 || ^6", { bundler: ">=4.2" });
    const registry = registryOf({
      docgen: { "1.3.0": peers("^5"), "1.4.0": fits, "1.5.0": fits, "2.0.0": fits },
      bundler: { "4.1.5": {}, "4.2.0": {}, "5.0.0": {} },
    });
    expect(await upgraded(folder, registry)).toMatchObject({
      beside: { version: "6.0.3", tools: ["docgen"] },
      byHand: [],
    });
    expect(json(folder).devDependencies).toMatchObject({ docgen: "~1.4.0", bundler: "~4.2.0" });
  });

  // Proves (upgrade-to-typescript-7): If a tool cannot be updated to accept 6, for example because its new release needs a newer Node, the script keeps `typescript` below 6 and adds 7 beside it.
  test.each([
    ["no release accepts 6", peers("^5")],
    ["2.0.0 needs Node >=99", { ...peers("^6"), engines: { node: ">=99" } }],
    ["2.0.0 needs bundler ^5", peers("^6", { bundler: "^5" })],
  ])("typescript stays at 5 when %s", async (why, release) => {
    const folder = withDocgen(installed("bundler", { version: "4.1.0" }), { bundler: "^4.1.0" });
    const { byHand } = await upgraded(folder, registryOf({ docgen: { "2.0.0": release } }));
    expect(byHand).toEqual([expect.stringContaining(why)]);
    expect(json(folder).devDependencies).toMatchObject({
      "@typescript/native": "npm:typescript@~7.1.2",
      typescript: "^5.9.0",
      docgen: "^1.0.0",
    });
  });

  test("a library that only declares the peer is overridden, and keeps its major", async () => {
    const folder = project({
      "package.json": manifest({}, { dependencies: { phrases: "^1.0.0" } }),
      ...installed("phrases", { version: "1.0.0", ...peers("^5") }, "exports.say = 1;"),
    });
    const { byHand } = await upgraded(folder, registryOf({ phrases: { "2.0.0": peers("^6") } }));
    expect(byHand).toEqual([]);
    expect(json(folder)).toMatchObject({
      dependencies: { phrases: "^1.0.0" },
      overrides: { phrases: { typescript: "$typescript" } },
    });
  });

  test("an indirect tool and the project's own code keep 6 too", async () => {
    const folder = project({
      "package.json": manifest({ preset: "1" }),
      ...installed("preset", { version: "1.0.0", dependencies: { parser: "1" } }),
      ...installed("parser", { version: "1.0.0", ...peers("*") }, CALLS_API),
      "tools/generate.js": CALLS_API,
    });
    const { beside } = await upgraded(folder);
    expect(beside?.tools).toEqual(["preset", expect.stringMatching(/tools\/generate\.js$/)]);
  });

  test("settings that it cannot edit are left by hand", async () => {
    const folder = project({
      "eslint.config.ts": "export default tseslint.config(tseslint.configs.strictTypeChecked);",
      "package.json": manifest(
        { "typescript-eslint": "^8.18.0" },
        { "lint-staged": { "*.ts": "tsc --noEmit" } },
      ),
      "tsconfig.json": config({ baseUrl: ".", paths: { "@/*": ["src/*"] } }),
      "jest.config.js": "module.exports = { modulePaths: [compilerOptions.baseUrl] };",
      "yarn.lock": "__metadata:\n  version: 8\n",
    });
    expect((await upgraded(folder)).byHand.join("\n")).toMatch(
      /baseUrl[^]*defineConfig.*stays at 5[^]*nodeLinker[^]*TS5112/,
    );
  });
});

describe("workspaces", () => {
  test("catalogs, overrides and each package's own version all move", async () => {
    const yaml = (version: string) =>
      `packages:\r\n  - "apps/*" # all\r\ncatalog:\r\n  typescript: '${version}' # shared\r\n`;
    const folder = scratch({
      "package.json": { pnpm: { overrides: { typescript: "5.9.3" } } },
      "pnpm-workspace.yaml": yaml("^5.9.0"),
      "apps/a/package.json": manifest({ typescript: "catalog:" }, { name: "a" }),
      "apps/a/tsconfig.json": config(),
      "apps/a/src/main.ts": "",
      "apps/b/package.json": manifest({ typescript: "5.8.3" }, { name: "b" }),
    });
    await upgraded(join(folder, "apps/a"));
    expect(text(folder, "pnpm-workspace.yaml")).toBe(yaml("~7.1.2"));
    expect(json(folder).pnpm).toEqual({ overrides: { typescript: "7.1.2" } });
    expect(json(folder, "apps/a/package.json").devDependencies).toEqual({ typescript: "catalog:" });
    expect(json(folder, "apps/b/package.json").devDependencies).toEqual({ typescript: "7.1.2" });
  });

  test("a package is checked against a sibling that is not built yet", async () => {
    const base = { extends: "@shop/config/base.json", include: ["src"] };
    const folder = scratch({
      "package.json": manifest({ "ts-node": "^10.9.2" }, { workspaces: ["libs/*"], scripts: {} }),
      "libs/config/package.json": { name: "@shop/config" },
      "libs/config/base.json": config(
        { moduleResolution: "node", declaration: true, outDir: "${configDir}/dist" },
        {},
      ),
      "libs/app/package.json": manifest({ core: "*" }, { name: "app" }),
      "libs/app/tsconfig.json": base,
      "libs/app/src/main.ts": 'export { price } from "core";',
      "libs/core/package.json": { name: "core", version: "1.0.0", types: "dist/price.d.ts" },
      "libs/core/tsconfig.json": base,
      "libs/core/src/price.ts": "export const price = 1;",
    });
    mkdirSync(join(folder, "node_modules/@shop"), { recursive: true });
    symlinkSync(join(folder, "libs/core"), join(folder, "node_modules/core"), "junction");
    symlinkSync(join(folder, "libs/config"), join(folder, "node_modules/@shop/config"), "junction");

    expect(await upgraded(folder)).toMatchObject({ byHand: [], notes: [] });
    expect(has(folder, "libs/core/dist")).toBe(false);
    expect(json(folder, "libs/app/package.json").scripts).toEqual({
      build: "node ../../node_modules/@typescript/native/bin/tsc",
    });
    expectSevenPasses(folder, "-p", "libs/core");
    expectSevenPasses(folder, "-p", "libs/app");
  });

  test("references are followed, and fixtures and separate projects are left alone", async () => {
    const old = JSON.stringify(config({ moduleResolution: "node", composite: true }));
    const apart = ["test/fixtures/a", "test/cases/b", "site", ".agents/skills/c/examples"];
    const folder = project({
      "package.json": manifest({}, { scripts: { build: "tsc -b" } }),
      "tsconfig.json": { files: [], references: [{ path: "./app.json" }] },
      "app.json": old,
      "site/package.json": manifest(),
      "templates/tsconfig.json": "{ <%= options %> }",
      ...Object.fromEntries(apart.map((path) => [`${path}/tsconfig.json`, old])),
    });
    const { notes } = await upgraded(folder);
    expect(notes.join("\n")).toMatch(/fixtures or templates[^]*run this in each: \S*site/);
    expect(notes.join("\n")).not.toContain(".agents");
    for (const path of apart) expect(text(folder, `${path}/tsconfig.json`)).toBe(old);
    expectSevenPasses(folder, "-b");
  });
});
