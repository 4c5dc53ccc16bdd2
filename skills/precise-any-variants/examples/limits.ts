/* eslint-disable */
// Proves: Neither `() => unknown` nor `(...args: unknown[]) => unknown` means "any function": both refuse `(source: string) => string`. To accept it, write `(...args: never[]) => unknown`.
{
  const minify = (source: string) => source.trim();
  // @ts-expect-error TS2322: it needs an argument
  const none: () => unknown = minify;
  // @ts-expect-error TS2322: it does not take unknown
  const some: (...args: unknown[]) => unknown = minify;
  const accepted: (...args: never[]) => unknown = minify;
  // @ts-expect-error TS2322: Function has no call signature
  const vague: (...args: never[]) => unknown = minify as Function;
  // @ts-expect-error TS2322: nor has a class
  const constructed: (...args: never[]) => unknown = class {};
}

// Proves: An empty argument list fits `never[]`. So if `step` has the type `(...args: never[]) => unknown`, the call `step()` compiles, and can crash when the function needs arguments. `(...args: never) => unknown`, without the `[]`, accepts such functions too and refuses the call, so use it for a function that you only store.
{
  const minify = (source: string) => source.trim();
  const stored: (...args: never[]) => unknown = minify;
  stored(); // throws TypeError
  const sealed: (...args: never) => unknown = minify;
  // @ts-expect-error TS2345: no call is allowed
  const call = () => sealed();
}

// Proves: A mixin is a generic function that takes a class and returns a subclass of it. If it declares `Base extends abstract new (...args: never[]) => object`, the compiler refuses the subclass (TS2545). Write `any[]` in place of `never[]` there, and give the reason for that `any` (`hide-unsafe-assertions`).
{
  function refused<Base extends abstract new (...args: never[]) => object>(base: Base) {
    // @ts-expect-error TS2545: the rest parameter must be any[]
    abstract class Cached extends base {}
    return Cached;
  }
  function cached<Base extends abstract new (...args: any[]) => object>(base: Base) {
    abstract class Cached extends base {
      hits = 0;
    }
    return Cached;
  }
  class Bundle extends cached(Map<string, string>) {}
  console.log(new Bundle().hits); // => 0
}

// Proves: `object` also accepts arrays and functions. Test with `Array.isArray` if an array would be a mistake.
{
  const kindOf = (value: object) => (Array.isArray(value) ? "array" : typeof value);
  console.log(
    kindOf([]),
    kindOf(() => 1),
  ); // => array function
}

// Proves: `Record<string, unknown>` refuses an array, and a value whose type is an interface or a class with no index signature. Take `object` instead. A copy, `{ ...value }`, fits too, unless `value` has a generic type `T` (`type-vs-interface`). Do not switch to `Record<string, any>`, because every read from it is `any`.
{
  interface Defines {
    DEV: boolean;
  }
  class Flags {
    DEV = true;
  }
  const defines: Defines = { DEV: true };
  // @ts-expect-error TS2322: an array
  const list: Record<string, unknown> = ["DEV"];
  // @ts-expect-error TS2322: an interface
  const declared: Record<string, unknown> = defines;
  // @ts-expect-error TS2322: a class
  const instance: Record<string, unknown> = new Flags();
  const objects: object[] = [["DEV"], defines, new Flags()];
  const copy: Record<string, unknown> = { ...defines };
  // @ts-expect-error TS2322: a spread of a T is still a T
  const generic = <T extends Defines>(value: T): Record<string, unknown> => ({ ...value });
  const loose: Record<string, any>[] = [["DEV"], defines, new Flags()];
  const read = loose[1].DVE;
  //    ^? any
}

// Proves: `Array.isArray` narrows `unknown` to `any[]`, and `typeof value === "function"` narrows it to `Function`. Assign such an array to a variable of type `unknown[]` before you read from it. When you call such a function, store its result in a variable of type `unknown`.
{
  function inspect(value: unknown) {
    if (Array.isArray(value)) {
      const loose = value;
      //    ^? any[]
      const items: unknown[] = value;
      const item = items[0];
      //    ^? unknown
    } else if (typeof value === "function") {
      const loose = value;
      //    ^? Function
      const result: unknown = value();
      // @ts-expect-error TS18046: it has to be checked first
      result.length;
    }
  }
}

// Proves: `() => unknown` accepts an `async` function too, and `runCleanUps` would not wait for it. If a step may be asynchronous, write `await step()`.
{
  const removed: string[] = [];
  const step: () => unknown = async () => removed.push(await Promise.resolve("dist"));
  await step();
  console.log(removed); // => [ 'dist' ]
  step();
  console.log(removed); // => [ 'dist' ]
}

// Proves: One gap remains: the compiler still lets you pass the stored function as a `() => unknown`.
{
  const stored: (...args: never) => unknown = (source: string) => source.trim();
  const run = (step: () => unknown) => step();
  run(stored); // throws TypeError
}

// Proves: On a `Record<string, never> | { id: string }`, the compiler lets you use `id` with no check, although it may be missing. Write `{ id?: never } | { id: string }` instead.
{
  const loose = (chunk: Record<string, never> | { id: string }) => chunk.id.trim();
  loose({}); // throws TypeError

  // @ts-expect-error TS18048: the missing id has to be handled
  const checked = (chunk: { id?: never } | { id: string }) => chunk.id.trim();
}

// Proves: `() => unknown` also accepts a method such as `watcher.close`, and `runCleanUps` then calls it without its `this`. Pass `() => watcher.close()` (`callback-this-type`).
{
  class Watcher {
    folder = "src";
    close(): void {
      console.log(`closed ${this.folder}`);
    }
  }
  const runCleanUps = (steps: readonly (() => unknown)[]): void => {
    for (const step of steps) step();
  };
  const watcher = new Watcher();
  runCleanUps([watcher.close]); // throws TypeError
  runCleanUps([() => watcher.close()]); // => closed src
}

// Proves: `lastChunk` refuses a union of arrays, such as `string[] | number[]` (TS2345). Write the type argument: `lastChunk<string | number>(chunks)`.
{
  const lastChunk = <T>(chunks: readonly T[]) => chunks.at(-1);
  const lastOfEither = (chunks: string[] | number[]) => {
    // @ts-expect-error TS2345: T is inferred from one member only
    lastChunk(chunks);
    return lastChunk<string | number>(chunks);
  };
  console.log(lastOfEither([3, 7])); // => 7
}
