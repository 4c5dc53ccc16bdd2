import { describe } from "vitest";
import { testFindings } from "../support/check-fixtures.ts";
import { HEADER, TRUE_CLAIM } from "../support/fixture-skill.ts";

describe("output and throw claims", () => {
  testFindings({
    "true-output": [{ bad: "console.log({ a: \"é\" }); // => { a: 'é' }" }],
    "wrong-output": [{ bad: "console.log(2); // => 3" }, 'bad.ts:2: expected output "3", saw "2"'],
    "no-output": [{ bad: "Math.abs(1); // => 1" }, "saw no output"],
    "output-of-another-line": [
      { bad: "console.log(1); // => 2\nconsole.log(2); // => 1" },
      "bad.ts:2: expected output",
      "bad.ts:3: expected output",
    ],
    "several-lines": [{ bad: "for (const n of [1, 2]) console.log(n);\n// => 1\n// => 2" }],
    "one-line-too-many": [
      { bad: "for (const n of [1, 2]) console.log(n); // => 1" },
      'saw "1\\n2"',
    ],
    "printed-later": [{ bad: "setTimeout(() => {\n  console.log(1); // => 1\n}, 5);" }],
    "never-reached": [
      { bad: "function f() {\n  console.log(1); // => 1\n}" },
      "bad.ts:3: expected this output claim to be reached",
    ],
    "near-miss": [{ bad: `${TRUE_CLAIM}console.log(1); // -> 2` }, "malformed claim"],
    "labelled-loop": [
      { bad: "rows: for (const n of [1]) {\n  console.log(n);\n  continue rows;\n} // => 1" },
    ],
    "after-a-declaration": [{ bad: `${TRUE_CLAIM}const n = 1; // => 1` }, "malformed claim"],
    "true-throw": [{ bad: `JSON.parse("{"); // throws SyntaxError\n${TRUE_CLAIM}` }],
    "true-rejection": [
      { bad: 'await Promise.reject(new RangeError("too far")); // throws RangeError: far' },
    ],
    "wrong-class": [
      { bad: 'JSON.parse("{"); // throws TypeError' },
      "expected a throw of TypeError, saw SyntaxError",
    ],
    "wrong-message": [{ bad: 'throw new Error("a"); // throws Error: b' }, "saw Error: a"],
    "no-throw": [{ bad: 'JSON.parse("1"); // throws SyntaxError' }, "saw none"],
    "throws-only-once": [
      { bad: 'for (const s of ["{", "1"]) {\n  JSON.parse(s); // throws SyntaxError\n}' },
      "saw none",
    ],
    "unclaimed-throw": [
      { bad: `${TRUE_CLAIM}interface Erased {}\n\nJSON.parse("{");` },
      "bad.ts:5: expected the example to finish, saw an uncaught SyntaxError",
    ],
    "unhandled-rejection": [
      { bad: `${TRUE_CLAIM}Promise.reject(new Error("lost"));` },
      "uncaught Error: lost",
    ],
    "never-settles": [{ bad: `${TRUE_CLAIM}await new Promise(() => {});` }, "never settles"],
    "globals-stay-in-their-file": [
      {
        bad: `Object.assign(globalThis, { mark: 1 });\nconsole.log("mark" in globalThis); // => true`,
        good: 'console.log("mark" in globalThis); // => false',
      },
    ],
    "claim-in-imported-file": [
      {
        good: `import "./helper.js";\n${TRUE_CLAIM}`,
        files: { "examples/helper.ts": `${HEADER}console.log(1); // => 2` },
      },
      "helper.ts:2: expected output",
    ],
    "file-imported-only-for-types": [
      {
        good: `import type { Id } from "./helper.js";\n${TRUE_CLAIM}`,
        files: { "examples/helper.ts": `${HEADER}export type Id = string;\nJSON.parse("{");` },
      },
      "helper.ts:3: expected the example to finish",
    ],
    "commonjs-file": [
      {
        files: {
          "examples/bad-old.cts": `${HEADER}export const n = 1;\nconsole.log(eval("typeof require")); // => function`,
        },
      },
    ],
    "declared-not-run": [
      { bad: "// Not run: needs a browser.\nconst { title } = document;\n//      ^? string" },
    ],
    "not-run-cannot-claim-output": [{ bad: `// Not run: why\n${TRUE_CLAIM}` }, "never ran"],
    "dom-runtime": [
      {
        metadata: 'runtime: "dom"',
        bad: 'console.log(document.createElement("p").tagName); // => P',
      },
    ],
    "declared-package": [
      {
        metadata: 'packages: "zod"',
        bad: 'import { z } from "zod";\nz.string().parse(1); // throws ZodError',
      },
    ],
  });
});

describe("examples that hang", () => {
  testFindings(
    {
      "busy-loop": [
        { bad: `${TRUE_CLAIM}while (true) {}` },
        "bad.ts:1: expected the example to finish, saw it hang",
      ],
      "open-timer": [
        { bad: `${TRUE_CLAIM}setInterval(() => {}, 10);` },
        "saw it hang; stopped after 4 s",
      ],
    },
    4,
  );
});
