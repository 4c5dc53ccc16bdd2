import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { linkPackages, scratch, type Files } from "../../support/scratch.ts";
import { errorCodes, node, rootTool, run, tsc5, tsc6, tsc7 } from "../../support/tools.ts";

function project(files: Files, types: string[] = []): string {
  const compilerOptions = {
    strict: true,
    allowJs: true,
    checkJs: true,
    module: "nodenext",
    target: "es2022",
    lib: ["es5"],
    types,
    skipLibCheck: true,
    outDir: "dist",
  };
  const folder = scratch({ "tsconfig.json": { compilerOptions }, ...files });
  linkPackages(folder, ["@types/node"]);
  return folder;
}

/** What an ES module prints, beside a module that exports `now`. */
function outputOf(source: string): string {
  const folder = scratch({
    "main.mjs": source,
    "clock.mjs": "export const now = 1;",
    "rates.json": { unit: "stamp" },
  });
  return run(node, ["main.mjs"], folder).output;
}

const CONSTRUCTOR = "function Card() { this.left = 1; }\nnew Card().typo;";

// Proves: Giving `this` a type, as in `function Card(this: { left: number })`, does not fix a constructor function, because `new Card()` is still an implicit `any` (TS7009).
test("a constructor function in a .ts file fails on every version, and annotating this is not enough", () => {
  const folder = project({
    "plain.ts": CONSTRUCTOR,
    "typed.ts": CONSTRUCTOR.replace("Card()", "Card(this: { left: number })"),
  });
  for (const tsc of [tsc5, tsc6, tsc7]) {
    const { output } = run(tsc, ["--noEmit"], folder);
    expect(output).toMatch(/^plain.*TS2683: 'this' implicitly has type 'any' because it does not/m);
    expect(output).toMatch(/^plain.*TS7009: 'new' expression, whose target lacks a construct/m);
    expect(output.match(/(?<=^typed.*)TS\d+/gm)).toEqual(["TS7009"]);
  }
});

// Proves: TypeScript 7 also ignores a `@constructor` comment, so write a class.
test("7 ignores @constructor, and without strict misses a typo that 6 caught", () => {
  const folder = project({ "card.js": `/** @constructor */\n${CONSTRUCTOR}` });
  expect(errorCodes(run(tsc7, [], folder))).toEqual(["TS2683", "TS7009"]);
  expect(run(tsc7, ["--strict", "false"], folder).status).toBe(0);
  expect(errorCodes(run(tsc6, ["--strict", "false"], folder))).toEqual(["TS2339"]);
});

test("what the checker cannot follow", () => {
  const { output } = run(
    tsc7,
    [],
    project(
      {
        "mixed.js": "module.exports = function () {};\nmodule.exports.limit = 1;",
        "assigned.js": "exports.first = 1;\nObject.assign(module.exports, { second: 2 });",
        "importer.js": 'require("./assigned.js").second;',
        "untyped.ts": 'require("./assigned.js").typo;',
      },
      ["node"],
    ),
  );
  expect(output).toMatch(/^mixed.*TS2309: An export assignment cannot be used in a module with/m);
  expect(output).toMatch(/^importer.*TS2339: Property 'second'/m);
  expect(output).not.toContain("untyped.ts");
});

test("import is emitted as require, and target adds no polyfill", () => {
  const folder = project({
    "package.json": {},
    "items.ts": "export const items = [1];\nexport const first = items[0] ?? 0;",
    "kept.js": "// @ts-nocheck\nexports.kept = [/(?<=a)b/, 1n];",
    "main.ts": 'import { items } from "./items";\nitems.at(-1);',
  });
  expect(run(tsc7, ["--target", "es2015", "--lib", "es2022"], folder).status).toBe(0);
  expect(readFileSync(join(folder, "dist/items.js"), "utf8")).not.toContain("??");
  expect(readFileSync(join(folder, "dist/kept.js"), "utf8")).toContain("[/(?<=a)b/, 1n]");
  const built = readFileSync(join(folder, "dist/main.js"), "utf8");
  expect(built).toMatch(/require\("\.\/items"\);\n\w+\.items\.at\(-1\);\n$/);
});

test("target leaves top-level await as written", () => {
  const folder = project({ "main.mts": "await 1;" });
  expect(run(tsc7, ["--target", "es2017", "--lib", "es2017"], folder).status).toBe(0);
  expect(readFileSync(join(folder, "dist/main.mjs"), "utf8")).toMatch(/^await 1;/m);
});

test.each([{ target: "es5" }, { moduleResolution: "node" }])("7 refuses %j", (compilerOptions) => {
  const folder = scratch({ "tsconfig.json": { compilerOptions }, "main.ts": "" });
  expect(errorCodes(run(tsc7, ["--noEmit"], folder))).toContain("TS5108");
});

// Proves: If the package has to stay CommonJS, switch each file to `import` and named exports when it becomes `.ts`. `"module": "nodenext"` compiles those back to `require` and `exports`. Leave `verbatimModuleSyntax` off, because it refuses `export` there (TS1287).
test("in a CommonJS package, export default breaks require and verbatimModuleSyntax refuses export", () => {
  const folder = project({
    "package.json": {},
    "stamp.ts": "export const limit = 1;\nexport default function stamp() {}",
    "limit.ts": 'import { limit } from "./stamp";\nexport const twice = limit * 2;',
    "caller.js": '// @ts-nocheck\nrequire("./stamp")();',
  });
  expect(run(tsc7, [], folder).status).toBe(0);
  const printed = (expression: string) => run(node, ["-p", expression], folder).output;
  expect(printed('String(require("./dist/limit").twice)')).toBe("2\n");
  expect(printed('typeof require("./dist/stamp").default')).toBe("function\n");
  expect(run(node, ["dist/caller.js"], folder).output).toContain("is not a function");
  expect(errorCodes(run(tsc7, ["--verbatimModuleSyntax"], folder))).toContain("TS1287");
});

// Proves: Convert subclasses before their parent. A class can extend an old constructor function at run time, but an old-style `Parent.call(this)` throws once `Parent` is a class.
test("a class extends a function, and not the other way round", () => {
  expect(
    outputOf(
      'function Parent() { this.kind = "card"; }\nclass Child extends Parent {}\nconsole.log(new Child().kind);',
    ),
  ).toBe("card\n");
  expect(
    outputOf("class Parent {}\nfunction Child() { Parent.call(this); }\nnew Child();"),
  ).toContain("Class constructor Parent cannot be invoked without 'new'");
});

// Proves: Unlike a function, a class throws if it is called without `new`, or used before its declaration has run. Add `new`, and move the class above its first use.
// Proves: `Object.assign` and `for…in` do not see a class's methods, so a mixin such as `Object.assign(Other.prototype, Card.prototype)` silently copies none of them. Use `extends`, or keep the shared methods in a plain object.
test("a class is not hoisted, and its methods are not copied", () => {
  expect(outputOf("class Card {}\nCard();")).toContain("cannot be invoked without 'new'");
  expect(outputOf("class Card {}\nnew Card();")).toBe("");
  expect(outputOf("new Card();\nfunction Card() {}")).toBe("");
  expect(outputOf("new Card();\nclass Card {}")).toContain(
    "Cannot access 'Card' before initialization",
  );
  expect(outputOf("class A { run() {} }\nObject.assign({}, A.prototype).run();")).toContain(
    "run is not a function",
  );
  expect(outputOf("const shared = { run() {} };\nObject.assign({}, shared).run();")).toBe("");
  expect(outputOf("class A { run() {} }\nfor (const key in new A()) console.log(key);")).toBe("");
  expect(outputOf("class A { run() {} }\nclass B extends A {}\nnew B().run();")).toBe("");
});

// Proves: Classes and ES modules always run in JavaScript's strict mode. Assigning to an undeclared variable or to a frozen object's property now throws, so run the tests after each conversion.
test.each([
  ["total = 1;", "total is not defined"],
  ["Object.freeze({ left: 1 }).left = 0;", "Cannot assign to read only property"],
])("%s throws only in a class or an ES module", (statement, message) => {
  const inCommonJs = (source: string) =>
    run(node, ["main.cjs"], scratch({ "main.cjs": source })).output;
  expect(inCommonJs(`function Card() { ${statement} }\nnew Card();`)).toBe("");
  expect(inCommonJs(`class Card { constructor() { ${statement} } }\nnew Card();`)).toContain(
    message,
  );
  expect(outputOf(statement)).toContain(message);
});

// Proves: In an ES module in Node, replace `__dirname` with `import.meta.dirname`, give relative imports their file extension, and import JSON `with { type: "json" }`.
// Proves: A test can no longer stub an ES module's export by assigning to it.
test("what an ES module cannot do", () => {
  expect(outputOf("__dirname;")).toContain("__dirname is not defined");
  expect(outputOf("console.log(typeof import.meta.dirname);")).toBe("string\n");
  expect(outputOf('import "./clock";')).toContain("ERR_MODULE_NOT_FOUND");
  expect(outputOf('import "./rates.json";')).toContain("needs an import attribute");
  expect(
    outputOf('import rates from "./rates.json" with { type: "json" };\nconsole.log(rates.unit);'),
  ).toMatch(/^stamp$/m);
  expect(outputOf('import * as clock from "./clock.mjs";\nclock.now = 2;')).toContain(
    "Cannot assign to",
  );
});

// Proves: `"type": "module"` in package.json makes every `.js` file an ES module at once, and a file that still calls `require` then throws. To switch one file at a time, first rename the others to `.cjs`, and write that extension in the paths that load them.
test("in a package of ES modules, the unconverted files need .cjs", () => {
  const folder = scratch({
    "package.json": { type: "module" },
    "old.js": 'require("./rates.cjs");',
    "bare.cjs": 'require("./rates");',
    "rates.cjs": "exports.stamps = 9;",
    "card.cjs": 'exports.needed = require("./rates.cjs").stamps;',
    "main.js": 'import { needed } from "./card.cjs";\nconsole.log(String(needed));',
  });
  expect(run(node, ["old.js"], folder).output).toContain("require is not defined");
  expect(run(node, ["bare.cjs"], folder).output).toContain("Cannot find module './rates'");
  expect(run(node, ["main.js"], folder).output).toBe("9\n");
});

test.each([
  ["[]", "string[]", "", "TS7008"],
  ["null", "string | null", "", "TS7008"],
  ["{}", "{ size?: number }", "this.held.size = 1;", "TS2339"],
])("a field that starts as %s needs a type", (start, type, use, code) => {
  const queue = (comment: string) =>
    `export class Queue { constructor() {\n${comment}\nthis.held = ${start}; }\nfill() { ${use} } }`;
  const folder = project({ "bare.js": queue(""), "typed.js": queue(`/** @type {${type}} */`) });
  const { output } = run(tsc7, ["--noEmit"], folder);
  expect(output).toMatch(new RegExp(`^bare.*${code}`));
  expect(output).not.toContain("typed.js");
});

// Proves: Vitest passes without these changes, so run the program with `node` too.
// Proves: Vitest's `vi.mock` replaces it for files that `import` it, but not for those that still use `require`.
test("Vitest accepts what Node refuses, and its mocks miss require", () => {
  const folder = scratch({
    "package.json": { type: "module" },
    "rates.json": { stamps: 9 },
    "clock.js": "export const now = 1;",
    "card.js": `import rates from "./rates.json";
      import { now } from "./clock";
      export const card = [rates.stamps, now, typeof __dirname];`,
    "old.cjs": 'exports.now = require("./clock.js").now;',
    "card.test.js": `import { card } from "./card.js";
      import old from "./old.cjs";
      vi.mock("./clock.js", () => ({ now: 2 }));
      test("card", () => expect([...card, old.now]).toEqual([9, 2, "string", 1]));`,
  });
  linkPackages(folder, ["vitest"]);
  expect(run(rootTool("vitest/vitest.mjs"), ["run", "--globals"], folder).status).toBe(0);
  expect(run(node, ["card.js"], folder).status).toBe(1);
});

// Proves: In an ES module, every `import` runs before the file's own code. Move setup that stood between two `require` calls, such as loading `.env`, into a module that you import first.
test("imports run before the setup written above them", () => {
  const setup = 'process.env.STAMPS = "9";';
  const folder = scratch({
    "setup.mjs": setup,
    "card.cjs": "console.log(String(process.env.STAMPS));",
    "before.cjs": `${setup}\nrequire("./card.cjs");`,
    "after.mjs": `${setup}\nimport "./card.cjs";`,
    "fixed.mjs": 'import "./setup.mjs";\nimport "./card.cjs";',
  });
  const printed = (name: string) => run(node, [name], folder).output;
  expect(["before.cjs", "after.mjs", "fixed.mjs"].map(printed)).toEqual([
    "9\n",
    "undefined\n",
    "9\n",
  ]);
});

// Proves: If Node cannot find a named export of a `.cjs` file, import its default and destructure that.
test("Node does not find every name in module.exports", () => {
  const folder = scratch({
    "card.cjs": 'module.exports = { reward: "coffee" };',
    "named.mjs": 'import { reward } from "./card.cjs";',
    "whole.mjs": 'import card from "./card.cjs";\nconst { reward } = card;\nconsole.log(reward);',
  });
  expect(run(node, ["named.mjs"], folder).output).toContain("Named export 'reward' not found");
  expect(run(node, ["whole.mjs"], folder).output).toBe("coffee\n");
});

// Proves: If `module.exports = f` becomes a named or a default export, a caller that still uses `require` gets an object instead of the function, and throws. Change those callers in the same commit, or in a CommonJS package write `export = f`.
test("only export = keeps a caller that calls what it requires", () => {
  const called = (exported: string, caller = 'require("./stamp")();') => {
    const folder = project({
      "package.json": {},
      "stamp.ts": `function stamp() {}\n${exported};`,
      "caller.js": `// @ts-nocheck\n${caller}`,
    });
    expect(run(tsc7, [], folder).status).toBe(0);
    return run(node, ["dist/caller.js"], folder).output;
  };
  expect(called("export { stamp }")).toContain("is not a function");
  expect(called("export default stamp")).toContain("is not a function");
  expect(called("export { stamp }", 'require("./stamp").stamp();')).toBe("");
  expect(called("export = stamp")).toBe("");
});
