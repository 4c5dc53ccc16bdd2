import { beforeAll, expect, test } from "vitest";
import { installLibraries, libraries } from "../../support/libraries.ts";
import { linkPackages, scratch } from "../../support/scratch.ts";
import { node, run, tsc7 } from "../../support/tools.ts";

/** Runs a script in a project whose `typescript` is 7.1, and whose target only 7.1 has. */
function runBeside7(script: string) {
  const folder = scratch({
    "tsconfig.json": { compilerOptions: { target: "es2026", noEmit: true } },
    "fees.ts": "export const fee = 2;",
    "script.mjs": script,
  });
  linkPackages(folder, ["typescript"]);
  linkPackages(folder, ["@typescript/typescript6", "ts-morph", "typescript-7.0"], libraries);
  return { folder, output: run(node, ["script.mjs"], folder).output };
}

beforeAll(installLibraries);

test("a named import from typescript fails as the page says", () => {
  const { output } = runBeside7('import { createProgram } from "typescript";');
  expect(output).toContain("Named export 'createProgram' not found");
});

// Proves: Do not pass nodes between 6 and 7. Their `SyntaxKind` numbers differ, so 6's `isIdentifier` returns false for an identifier from 7.
test("6 misreads a node from 7", () => {
  const { output } = runBeside7(`import ts6 from "@typescript/typescript6";
    import { isIdentifier, SyntaxKind } from "typescript/ast";
    import { createIdentifier } from "typescript/ast/factory";
    const name = createIdentifier("fee");
    console.log(SyntaxKind.Identifier === ts6.SyntaxKind.Identifier);
    console.log(isIdentifier(name), ts6.isIdentifier(name));`);
  expect(output).toBe("false\ntrue false\n");
});

// Proves: TypeScript 7.0 has no `typescript/sync`: its entry points are under `typescript/unstable/`. Upgrade to 7.1 to follow this page.
test("7.0 has other entry points", () => {
  const { output } = runBeside7(`const { API } = await import("typescript-7.0/unstable/sync");
    console.log(typeof API);
    await import("typescript-7.0/sync").catch(({ code }) => console.log(code));`);
  expect(output).toBe("function\nERR_PACKAGE_PATH_NOT_EXPORTED\n");
});

// Proves: A script that uses `@typescript/typescript6` or ts-morph 28 still works in a TypeScript 7 project, because both packages bring their own TypeScript 6. That older compiler refuses TypeScript 7.1's `"target": "es2026"`, so write `"es2025"` in the tsconfig that the script reads.
test.each([
  ["@typescript/typescript6", "ts"],
  ["ts-morph", "{ ts }"],
])("%s brings its own compiler", (name, binding) => {
  const { folder, output } = runBeside7(`import ${binding} from "${name}";
    console.log(ts.versionMajorMinor, ts.transpile("let fee: number;").includes("let fee;"));
    const { errors } = ts.convertCompilerOptionsFromJson({ target: "es2026" }, ".");
    console.log(errors[0].messageText);
    console.log(ts.convertCompilerOptionsFromJson({ target: "es2025" }, ".").errors.length + " errors");`);
  expect(output).toMatch(/^6\.0 true\nArgument for '--target' option must be.*\n0 errors\n$/);
  expect(run(tsc7, [], folder).status).toBe(0);
});

test("a program needs projectReferences to see another project as tsc does", () => {
  const compilerOptions = { composite: true, outDir: "dist", lib: ["es5"] };
  const folder = scratch({
    "fees/tsconfig.json": { compilerOptions },
    "fees/fee.ts": "export const fee = 2;",
    "app/tsconfig.json": { compilerOptions, references: [{ path: "../fees" }] },
    "app/main.ts": 'export { fee } from "../fees/fee";',
    "script.mjs": `import { API } from "typescript/sync";
      const api = new API();
      const { fileNames, options, projectReferences } = api.parseConfigFile("app/tsconfig.json");
      for (const more of [{}, { projectReferences }]) {
        const program = api.createProgram(fileNames, options, more);
        const all = [...program.getProgramDiagnostics(), ...program.getSemanticDiagnostics()];
        console.log(all.length > 0);
      }
      api.close();`,
  });
  linkPackages(folder, ["typescript"]);
  expect(run(tsc7, ["-b", "app"], folder).output).toBe("");
  expect(run(node, ["script.mjs"], folder).output).toBe("true\nfalse\n");
});
