/* eslint-disable */
import { expectTypeOf } from "expect-type";
import { guarded } from "./good.ts";

// Proves: `toEqualTypeOf` treats `{ a: 1 } & { b: 2 }` and `{ a: 1; b: 2 }` as different. Where that difference should not count, use `.branded.toEqualTypeOf`, which despite its name compares the properties. Do not switch to the `toExtend` matcher, which tests only assignability.
{
  type Merged = { a: 1 } & { b: 2 };
  // @ts-expect-error TS2554: not written the same way
  expectTypeOf<Merged>().toEqualTypeOf<{ a: 1; b: 2 }>();
  expectTypeOf<Merged>().branded.toEqualTypeOf<{ a: 1; b: 2 }>();
  expectTypeOf<Merged>().toExtend<{ a: number }>();
}

// Proves: A type test does not show that the body works, so keep run-time tests too (`type-checking-vs-testing`). For example, a method passed to `guarded` gives the right type, and still throws if the method uses `this`. Wrap the method call in an arrow function.
{
  const vault = {
    keys: ["key_1"],
    revoke() {
      return this.keys.length;
    },
  };
  const detached = guarded("admin", vault.revoke);
  expectTypeOf(detached).returns.toEqualTypeOf<number | undefined>();
  detached("admin"); // throws TypeError
  console.log(guarded("admin", () => vault.revoke())("admin")); // => 1
}

// Proves: `.returns` on a function that is still generic, such as `first<T>(list: T[])`, sees `unknown` in place of `T`, or the constraint if `T` has one. Assert on the result of a call instead: `expectTypeOf(first([1]))`.
{
  const first = <T>(list: T[]) => list.at(0);
  expectTypeOf(first).returns.toEqualTypeOf<unknown>();
  expectTypeOf(<T extends string>(role: T) => role).returns.toEqualTypeOf<string>();
  expectTypeOf(first([1])).toEqualTypeOf<number | undefined>();
  // @ts-expect-error TS2344: a wrong expectation is reported
  expectTypeOf(first([1])).toEqualTypeOf<string | undefined>();
}
