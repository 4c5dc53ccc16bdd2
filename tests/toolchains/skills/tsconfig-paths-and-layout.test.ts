import { expect, test } from "vitest";
import { copyExamples, writeFiles, type Files } from "../../support/scratch.ts";
import {
  errorCodes,
  node,
  node24,
  rootTool,
  run,
  tsc5,
  tsc6,
  tsc7,
  tsx,
} from "../../support/tools.ts";

const CHIP = "985 112 003\n";

function project(name: "bad" | "bad-layout" | "good", files: Files = {}): string {
  const folder = copyExamples("tsconfig-paths-and-layout", name);
  writeFiles(folder, files);
  return folder;
}

test.each([
  ["7", tsc7],
  ["6", tsc6],
  ["5.9", tsc5],
])("package imports build from clean on %s, and run", (_, tsc) => {
  const folder = project("good");
  expect(run(tsc, ["--strict", "--skipLibCheck"], folder).status).toBe(0);
  expect(run(node, ["dist/main.js"], folder).stdout).toBe(CHIP);
});

// Proves: Running the source without `--conditions` loads the alias from the old build in `dist`.
test("a run from source needs the condition, or it loads the old build", () => {
  const folder = project("good", {
    "dist/shared/chip.js": 'export const formatChip = () => "stale";',
  });
  for (const runner of [node24, tsx]) {
    expect(run(runner, ["src/main.ts"], folder).stdout).toBe("stale\n");
    expect(run(runner, ["--conditions=clinic-source", "src/main.ts"], folder).stdout).toBe(CHIP);
  }
});

// Proves: TypeScript 5.9 refuses an alias that starts with `#/`, so keep a name after the `#`.
test("an alias that starts with #/ needs 6 and a recent Node", () => {
  const folder = project("good", {
    "package.json": { type: "module", imports: { "#/*": "./dist/*.js" } },
    "src/main.ts": 'export { formatChip } from "#/shared/chip";',
  });
  expect(errorCodes(run(tsc5, ["--noEmit", "--skipLibCheck"], folder))).toEqual(["TS2307"]);
  expect(run(tsc7, [], folder).status).toBe(0);
  expect(run(node24, ["dist/main.js"], folder).status).toBe(0);
});

// Proves: Vitest does the same, so tests pass on stale code. In vitest.config.ts, set both `resolve.conditions` and `ssr.resolve.conditions` to `["clinic-source"]`.
test("tests load the old build until both lists of conditions are set", () => {
  const source = (environment: string) => `import { formatChip } from "#shared/chip";
    test("loads", () => console.log("${environment}:", formatChip("985112003")));`;
  const folder = project("good", {
    "dist/shared/chip.js": 'export const formatChip = () => "stale";',
    "server.test.js": source("server"),
    // In two pieces, or the directive would apply to this file as well.
    "browser.test.js": ["// @vitest", `environment happy-dom\n${source("browser")}`].join("-"),
  });
  const loadedWith = (config: object) => {
    writeFiles(folder, { "vitest.config.js": `export default ${JSON.stringify(config)};` });
    const { status, stdout } = run(
      rootTool("vitest/vitest.mjs"),
      ["run", "--globals", "--disableConsoleIntercept"],
      folder,
    );
    expect(status).toBe(0);
    return stdout.match(/(browser|server): .*/g)?.toSorted();
  };
  const resolve = { conditions: ["clinic-source"] };

  expect(loadedWith({})).toEqual(["browser: stale", "server: stale"]);
  expect(loadedWith({ resolve })).toEqual(["browser: 985 112 003", "server: stale"]);
  expect(loadedWith({ ssr: { resolve } })).toEqual(["browser: stale", "server: 985 112 003"]);
  expect(loadedWith({ resolve, ssr: { resolve } })).toEqual([
    "browser: 985 112 003",
    "server: 985 112 003",
  ]);
});

// Proves: When you run the source, the alias's `*.ts` pattern does not find a `.tsx` file, although the build works. Give `.tsx` files an alias of their own, whose source pattern ends in `*.tsx`.
test("a .tsx file needs its own pattern to run from source", () => {
  const folder = project("good", {
    "src/shared/badge.tsx": 'export const badge = "vet";',
    "src/main.ts": 'import { badge } from "#shared/badge";\nconsole.log(badge);',
  });
  const fromSource = () => run(tsx, ["--conditions=clinic-source", "src/main.ts"], folder).output;
  expect(run(tsc7, ["--jsx", "react"], folder).status).toBe(0);
  expect(run(node, ["dist/main.js"], folder).output).toBe("vet\n");
  expect(fromSource()).toContain("ERR_MODULE_NOT_FOUND");

  const alias = { "clinic-source": "./src/shared/*.tsx", default: "./dist/shared/*.js" };
  writeFiles(folder, {
    "package.json": { type: "module", imports: { "#views/*": alias } },
    "src/main.ts": 'import { badge } from "#views/badge";\nconsole.log(badge);',
  });
  expect(run(tsc7, ["--jsx", "react"], folder).status).toBe(0);
  expect(fromSource()).toBe("vet\n");
});

// Proves: Tests inside `src` are built into `dist`, and Vitest 4 then runs both copies. Run `vitest --exclude "dist/**"`.
test("Vitest runs a built test as well as its source", () => {
  const folder = project("good", {
    "src/chip.test.ts": 'declare const test: Function;\ntest("runs", () => {});',
  });
  const vitest = (...flags: string[]) =>
    run(rootTool("vitest/vitest.mjs"), ["run", "--globals", ...flags], folder).stdout;
  expect(run(tsc7, [], folder).status).toBe(0);
  expect(vitest()).toMatch(/Test Files +2 passed/);
  expect(vitest("--exclude", "dist/**")).toMatch(/Test Files +1 passed/);
});
