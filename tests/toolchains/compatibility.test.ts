import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { tools } from "../../scripts/shipped/upgrade/compatibility.ts";
import { cellProofs, expectToWork, on6, provoke } from "./support/cell-proofs.ts";
import { read, ToolBench } from "./support/tool-bench.ts";

let bench: ToolBench;
beforeAll(() => {
  bench = new ToolBench();
});
afterAll(() => {
  bench.remove();
});

/** Leaving these out says something too: that the tool needs 6, and runs on Node 20.19. */
const provenWhenAbsent = ["on7From", "node"];

describe.each(tools.map((tool) => [tool.name, tool] as const))("%s", (_name, tool) => {
  for (const [cell, prove] of Object.entries(cellProofs)) {
    if (!(cell in tool) && !provenWhenAbsent.includes(cell)) continue;
    test(cell, () => {
      prove(bench, tool);
    });
  }

  for (const crash of tool.crashes) {
    test(`${crash.version} on ${crash.compiler} says: ${crash.message}`, () => {
      const { worked, status, output } = provoke(bench, tool, crash);
      expect(output).toContain(crash.message);
      expect(worked).toBe(false);
      expect(status === 0).toBe(crash.exitsZero ?? false);
    });
  }
});

function toolNamed(name: string) {
  const tool = tools.find((each) => each.name === name);
  if (!tool) throw new Error(`The table has no ${name}`);
  return tool;
}

// Proves (toolchain-compatibility): A tool's `peerDependencies` do not prove that it works. For example, vue-tsc 2.0.21 allows TypeScript 6, but on that version it checks nothing and exits with 0.
test("peer ranges admit compilers that the tool fails on", () => {
  const [vue, tsNode] = [toolNamed("vue-tsc"), toolNamed("ts-node")];
  expect(bench.manifestOf(vue, "2.0.21").peerDependencies?.["typescript"]).toBe("*");
  const files = { "src/wrong.ts": 'export const cents: number = "five";' };
  const { status, output } = bench.run(vue, "2.0.21", { compiler: 6, files });
  expect(output).toContain("Search string not found");
  expect(status).toBe(0);

  expect(bench.manifestOf(tsNode, "10.9.2").peerDependencies?.["typescript"]).toBe(">=2.7");
  expect(bench.run(tsNode, "10.9.2", { compiler: 7, options: {} }).output).toContain("TypeError");
});

// Proves (toolchain-compatibility): Some tools tell you to install `@typescript/typescript6` under the name `typescript`. Install `typescript@6` instead, because vue-tsc 2.2.12 fails on that wrapper with "Failed to locate tsc module path from shim".
test("the wrapper is not enough for a tool that reads the compiler's files", () => {
  const vue = toolNamed("vue-tsc");
  expectToWork(bench.run(toolNamed("ts-node"), "10.9.2", { compiler: "wrapper" }));
  const { output } = bench.run(vue, "2.2.12", { compiler: "wrapper" });
  expect(output).toContain("Failed to locate tsc module path from shim");
  expectToWork(on6(bench, vue, "2.2.12"));
  const advice = bench.run(toolNamed("ts-jest"), "29.4.15", { compiler: 7, options: {} });
  expect(advice.output).toContain('alias "@typescript/typescript6" as "typescript"');
});

// Proves (toolchain-compatibility): The `tsc` of TypeScript 7 does not report type errors in `.vue` or `.svelte` files. Keep vue-tsc or svelte-check, which do.
test("7 does not read .vue or .svelte files", () => {
  const checkers = tools.filter((tool) => tool.checksExtension);
  expect(checkers.map((tool) => tool.checksExtension)).toEqual([".vue", ".svelte"]);
  for (const tool of checkers) cellProofs.checksExtension(bench, tool);
});

test("tsup's bundle follows the tsconfig's target", () => {
  const tsup = toolNamed("tsup");
  cellProofs.readsTarget(bench, tsup);
  const { folder } = bench.run(tsup, tsup.on6From, {
    compiler: 6,
    options: { target: "es2017", ignoreDeprecations: "6.0" },
    files: { "tsup.config.json": { target: "es2022" } },
  });
  expect(read(folder, "dist/index.js")).toBe(read(on6(bench, tsup).folder, "dist/index.js"));
});

test("ts-jest under nodenext refuses bundler resolution, and needs none", () => {
  const withResolution = (moduleResolution: string) =>
    bench.run(toolNamed("ts-jest"), "29.4.15", {
      compiler: 6,
      options: { module: "nodenext", moduleResolution, isolatedModules: true, noEmitOnError: true },
    });
  expect(withResolution("bundler").output).toContain("TS5109");
  expectToWork(withResolution("nodenext"));
});

test("ts-node that only transpiles needs a target and a rootDir on 6", () => {
  const transpile = (options: object) => {
    const compilerOptions = { module: "commonjs", ...options };
    const files = { "tsconfig.json": { compilerOptions, "ts-node": { transpileOnly: true } } };
    return bench.run(toolNamed("ts-node"), "10.9.2", { compiler: 6, files });
  };
  expect(transpile({}).output).toMatch(/TS5011[^]*Option 'target=ES5' is deprecated/);
  expectToWork(transpile({ target: "es2022", rootDir: "src" }));
});

test("a tool on 6 refuses the newest target of 7", () => {
  const trial = { compiler: 6, options: { target: "es2026" } } as const;
  expect(bench.run(toolNamed("ts-node"), "10.9.2", trial).output).toContain("TS6046");
});

// Proves (upgrade-to-typescript-7): That also cures "Cannot redefine property" from `jest.spyOn(os, "hostname")`.
test("jest.spyOn needs a default import", () => {
  const spyAfter = (clause: string) =>
    bench.run(toolNamed("ts-jest"), "29.4.15", {
      compiler: 6,
      options: { moduleResolution: "bundler", types: ["node"] },
      files: {
        "src/index.test.ts": `import { jest, test } from "@jest/globals";
          import ${clause} from "os";
          test("spies", () => void jest.spyOn(os, "hostname"));`,
      },
    });
  expect(spyAfter("* as os").output).toContain("Cannot redefine property");
  expectToWork(spyAfter("os"));
});
