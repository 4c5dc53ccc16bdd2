import { expect, test } from "vitest";
import { scratch } from "../support/scratch.ts";
import { errorCodes, run, tsc7 } from "../support/tools.ts";

function errorsIn(call: string) {
  const folder = scratch({
    "tsconfig.json": { compilerOptions: { strict: true, noEmit: true, lib: ["es5"] } },
    "main.ts": `declare function render(cents: number, currency: "EUR"): void;\n${call}`,
  });
  return errorCodes(run(tsc7, [], folder));
}

// Proves: Use `as any` or `@ts-expect-error`, not both. The cast removes the error, so the compiler reports the directive as unused (TS2578).
test("a directive above a cast is unused", () => {
  expect(errorsIn('// @ts-expect-error\nrender(1, "PLN");')).toEqual([]);
  expect(errorsIn('// @ts-expect-error\nrender(1, "PLN" as any);')).toEqual(["TS2578"]);
});

// Proves: `@ts-expect-error` hides every type error on the next line, even if you name one error, such as TS2345. Give the wrong value a line of its own, so that the arguments before it stay checked.
test("a directive hides its whole line, and no other", () => {
  const directive = "// @ts-expect-error TS2345: the types omit PLN\n";
  expect(errorsIn(`${directive}render(misspelt, "PLN");`)).toEqual([]);
  expect(errorsIn(`render(misspelt,\n${directive}"PLN");`)).toEqual(["TS2304"]);
});

// Proves: For an overloaded function, use the cast, because the compiler may report the error on another line of the call.
test("a directive on the last argument misses an overloaded call's error", () => {
  const overload = 'declare function render(total: string, currency: "EUR"): void;\n';
  const directive = "// @ts-expect-error the types omit PLN\n";
  expect(errorsIn(`${overload}render(1,\n${directive}"PLN");`)).toEqual(["TS2578", "TS2769"]);
  expect(errorsIn(`${overload}render(1, "PLN" as any);`)).toEqual([]);
});
