import { expect, test } from "vitest";
import { linkPackages, scratch } from "../../support/scratch.ts";
import { errorCodes, run, tsc5, tsc6, tsc7 } from "../../support/tools.ts";

// Proves: A config without `lib` gets the DOM's globals, even for a server. From TypeScript 6, a config without `types` gets no globals from an installed `@types/node`.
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

// Proves: Before TypeScript 6, add `"dom.iterable"` to the browser's `lib`, or a `for…of` loop over `querySelectorAll` is refused (TS2488).
test("dom includes the iterables only from 6", () => {
  const folder = scratch({
    "tsconfig.json": { compilerOptions: { target: "es2022", noEmit: true, skipLibCheck: true } },
    "app.ts": 'for (const link of document.querySelectorAll("a")) link.remove();',
  });
  expect(errorCodes(run(tsc5, ["--lib", "es2023,dom"], folder))).toEqual(["TS2488"]);
  expect(run(tsc5, ["--lib", "es2023,dom,dom.iterable"], folder).output).toBe("");
  expect(run(tsc6, ["--lib", "es2023,dom"], folder).output).toBe("");
});
