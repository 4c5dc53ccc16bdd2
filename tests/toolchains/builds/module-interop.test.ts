import { join } from "node:path";
import { expect, test } from "vitest";
import { ES_MODULE, project, build } from "../../support/skill-projects/module-interop.ts";
import {
  errorCodes,
  node,
  repository,
  run,
  tsc5,
  tsc6,
  tsx,
  type Tool,
} from "../../support/tools.ts";

const esbuild: Tool = [join(repository, "node_modules/.bin/esbuild")];
const SLUG = 'import slug from "./vendor/slug.cjs";\nconsole.log(slug("Ada Byron"));';

test("the probe tells the packages apart, and sees the ES build of one that ships both", () => {
  const folder = project({
    "node_modules/dual/package.json": { exports: { import: "./a.mjs", require: "./a.cjs" } },
    "node_modules/dual/a.mjs": "export default () => 1;",
    "node_modules/dual/a.cjs": "exports.default = () => 1;",
  });
  const probe = (name: string): string =>
    run(node, ["-e", `import('${name}').then((m) => console.log(m.default))`], folder).stdout;
  expect(probe("./vendor/slug.cjs")).toMatch(/^\{.*default: \[Function/);
  expect(probe("./vendor/initials.cjs")).toMatch(/^\[Function/);
  expect(probe("dual")).toMatch(/^\[Function/);
});

test("a function and a class give the errors under nodenext, and the good example runs", () => {
  const folder = project({
    "node_modules/badge/package.json": { main: "index.js" },
    "node_modules/badge/index.d.ts": "export default class Badge {}",
    "main.ts": `${SLUG}\nimport Badge from "badge";\nnew Badge();`,
  });
  const { output } = build(folder, "main.ts");
  expect(output).toMatch(/TS2349: This expression is not callable.\s+Type 'typeof import\(/);
  expect(output).toMatch(/TS2351: This expression is not constructable.\s+Type 'typeof import\(/);

  expect(build(folder, "good.ts").status).toBe(0);
  expect(run(node, ["good.js"], folder).stdout).toBe("ada-byron AB\n");
  expect(run(tsx, ["good.ts"], folder).output).toBe("ada-byron AB\n");
});

// Proves: In an ES module, `import * as initials` gives an object that cannot be called (TS2349). Use a default import.
test("export = is the true declaration, and a namespace import is still not callable", () => {
  const folder = project({
    "vendor/initials.d.cts": "declare function initials(text: string): string;\nexport = initials;",
    "main.ts": 'import initials from "./vendor/initials.cjs";\nconsole.log(initials("Ada Byron"));',
    "star.ts": 'import * as initials from "./vendor/initials.cjs";\ninitials("Ada Byron");',
  });
  expect(build(folder, "main.ts").status).toBe(0);
  expect(run(node, ["main.js"], folder).stdout).toBe("AB\n");
  expect(build(folder, "good.ts").output).toBe("");
  expect(run(node, ["good.js"], folder).stdout).toBe("ada-byron AB\n");
  expect(errorCodes(build(folder, "star.ts"))).toEqual(["TS2349"]);
  expect(run(node, ["star.js"], folder).output).toContain("initials is not a function");
});

// Proves: Under tsx and esbuild, `slug(…)` works until you add `"type": "module"` or rename the file to `.mts`. Then use `unwrap`, which also compiles under `bundler` resolution.
test.each([
  ["commonjs", "ada-byron\n"],
  ["module", "is not a function"],
])("tsx and esbuild unwrap the default or not by the package's type: %s", (type, expected) => {
  const folder = project({ "package.json": { type }, "main.ts": SLUG, "renamed.mts": SLUG });
  expect(run(tsx, ["renamed.mts"], folder).output).toContain("is not a function");
  run(esbuild, ["--bundle", "renamed.mts", "--outfile=bundle.js"], folder);
  expect(run(node, ["bundle.js"], folder).output).toContain("is not a function");

  expect(run(tsx, ["main.ts"], folder).output).toContain(expected);
  run(esbuild, ["--bundle", "main.ts", "--outfile=bundle.js"], folder);
  expect(run(node, ["bundle.js"], folder).output).toContain(expected);

  const bundler = { module: "preserve", noEmit: true };
  expect(build(folder, "good.ts", bundler).output).toBe("");
  expect(run(tsx, ["good.ts"], folder).output).toBe("ada-byron AB\n");
  run(esbuild, ["--bundle", "good.ts", "--outfile=bundle.js"], folder);
  expect(run(node, ["bundle.js"], folder).output).toBe("ada-byron AB\n");
});

// Proves: In a file that is compiled to CommonJS, call `slug(…)` directly. The output reads `exports.default` for you when the package sets `__esModule`.
// Proves: With `"moduleResolution": "bundler"`, `slug(…)` compiles, and throws if Node runs the output as an ES module. Use `nodenext` for code that is not bundled.
test("CommonJS output unwraps the default, and bundler resolution hides that Node does not", () => {
  const folder = project({ "main.ts": SLUG, "legacy.cts": SLUG });
  expect(build(folder, "legacy.cts").status).toBe(0);
  expect(run(node, ["legacy.cjs"], folder).stdout).toBe("ada-byron\n");

  expect(build(folder, "main.ts", { module: "esnext", moduleResolution: "bundler" }).status).toBe(
    0,
  );
  expect(run(node, ["main.js"], folder).output).toContain("slug is not a function");
  expect(errorCodes(build(folder, "main.ts"))).toEqual(["TS2349"]);
});

test("esModuleInterop false is deprecated in 6 and removed in 7", () => {
  const folder = project({
    "vendor/initials.d.cts": `declare function initials(text: string): string;
      declare namespace initials {}
      export = initials;`,
    "star.cts": 'import * as initials from "./vendor/initials.cjs";\ninitials("Ada Byron");',
  });
  const older = { module: "commonjs", lib: ["es5"], esModuleInterop: false };
  expect(build(folder, "star.cts", older, tsc5).output).toBe("");
  expect(errorCodes(build(folder, "good.ts", { esModuleInterop: false }, tsc6))).toEqual([
    "TS5107",
  ]);
  expect(errorCodes(build(folder, "good.ts", { esModuleInterop: false }))).toEqual(["TS5108"]);
});

// Proves: Node finds a CommonJS file's named exports by scanning its text, so it misses a name that is computed at run time, even though the types declare it. Import the default, and destructure it.
test("a computed export compiles as a named import, and exists only on the default", () => {
  const folder = project({
    "roles.cjs": 'for (const role of ["guest"]) exports[role] = role;',
    "roles.d.cts": "export const guest: string;",
    "named.ts": 'import { guest } from "./roles.cjs";\nconsole.log(guest);',
    "main.ts": 'import roles from "./roles.cjs";\nconst { guest } = roles;\nconsole.log(guest);',
  });
  expect(build(folder, "named.ts").status).toBe(0);
  expect(run(node, ["named.js"], folder).output).toContain(
    "Named export 'guest' not found. The requested module './roles.cjs' is a CommonJS module",
  );
  expect(build(folder, "main.ts").status).toBe(0);
  expect(run(node, ["main.js"], folder).stdout).toBe("guest\n");
});

// Proves: Under `"module": "node16"` or `node18`, the compiler still refuses a CommonJS file's `import` of an ES module (TS1479), so move to `node20` or `nodenext`.
test("CommonJS can require an ES module, except under node16 and on a Node without the feature", () => {
  const folder = project({
    ...ES_MODULE,
    "main.cts": 'import badge from "./badge.mjs";\nconsole.log(badge());',
  });
  expect(build(folder, "main.cts", { module: "node16" }).output).toMatch(
    /TS1479: .*the referenced file is an ECMAScript module and cannot be imported with 'require'/,
  );
  expect(errorCodes(build(folder, "main.cts", { module: "node18" }))).toEqual(["TS1479"]);
  expect(build(folder, "main.cts", { module: "nodenext" }).status).toBe(0);
  expect(build(folder, "main.cts", { module: "node20" }).status).toBe(0);
  expect(run(node, ["main.cjs"], folder).stdout).toBe("guest\n");
  expect(run(node, ["-p", "require('./badge.mjs').default()"], folder).stdout).toBe("guest\n");
  expect(run(node, ["--no-experimental-require-module", "main.cjs"], folder).output).toContain(
    "ERR_REQUIRE_ESM",
  );
});

// Proves: Requiring an ES module throws ERR_REQUIRE_ESM on an older Node, and ERR_REQUIRE_ASYNC_MODULE if the module uses top-level `await`. In both cases, load it with `import()`. Compile with `nodenext`, because `"module": "commonjs"` turns `import()` back into `require()`.
test("top-level await needs import(), which module commonjs turns into require()", () => {
  const folder = project({
    ...ES_MODULE,
    "package.json": { type: "commonjs" },
    "badge.mjs": `await null;\n${ES_MODULE["badge.mjs"]}`,
    "static.ts": 'import badge from "./badge.mjs";\nbadge();',
    "main.ts": 'import("./badge.mjs").then((badge) => console.log(badge.default()));',
  });
  expect(build(folder, "static.ts").status).toBe(0);
  expect(run(node, ["static.js"], folder).output).toContain("ERR_REQUIRE_ASYNC_MODULE");
  const older = "--no-experimental-require-module";
  expect(run(node, [older, "static.js"], folder).output).toContain("ERR_REQUIRE_ESM");
  expect(build(folder, "main.ts", { module: "commonjs" }).status).toBe(0);
  expect(run(node, ["main.js"], folder).output).toContain("ERR_REQUIRE_ASYNC_MODULE");
  expect(build(folder, "main.ts").status).toBe(0);
  expect(run(node, ["main.js"], folder).stdout).toBe("guest\n");
  expect(run(node, [older, "main.js"], folder).stdout).toBe("guest\n");
});
