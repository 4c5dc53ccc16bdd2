/* eslint-disable */
// Proves: Replace `<T extends { name: string }>(flag: T): void` with `(flag: { name: string }): void`. Both accept a variable with extra properties, but only the plain form reports an extra property in an object literal, such as a misspelt optional one.
{
  const generic = <T extends { name: string; owner?: string }>(flag: T): void => {};
  const plain = (flag: { name: string; owner?: string }): void => {};
  const flag = { name: "newCheckout", rollout: 50 };
  generic(flag);
  plain(flag);
  generic({ name: "newCheckout", onwer: "Ana" });
  // @ts-expect-error TS2561: owner is misspelt
  plain({ name: "newCheckout", onwer: "Ana" });
}

// Proves: When you need the whole argument's type as well as a part of it, take one type parameter and index it: `<V extends { value: unknown }>(variant: V): [V, V["value"]]`.
{
  const served = <V extends { value: unknown }>(variant: V): [V, V["value"]] => [
    variant,
    variant.value,
  ];
  const pair = served({ id: "b", value: 25 });
  //    ^? [{ id: string; value: number; }, number]
}

// Proves: A second mention of `T` does not make a cast safe. `flag<T>(name: string, fallback: T): T` takes `T` from the fallback, and still returns the stored value unchecked. Pass a parser, as the good example does.
{
  const stored: Record<string, unknown> = { newCheckout: "false" };
  const flag = <T>(name: string, fallback: T): T => (stored[name] ?? fallback) as T;
  const enabled: boolean = flag("newCheckout", false);
  console.log(typeof enabled); // => string
  const parsed = <T>(name: string, parse: (raw: unknown) => T): T => parse(stored[name]);
  console.log(parsed("newCheckout", (raw) => raw === "true")); // => false
}

// Proves: The second place may be an inferred return type, as in `<T>(value: T) => [value]`, or another member of the same class. Keep those type parameters.
{
  const listOf = <T>(value: T) => [value];
  const sizes = listOf(25);
  //    ^? number[]
  class Slot<T> {
    value?: T;
    set(next: T) {
      this.value = next;
    }
  }
  // @ts-expect-error TS2345: T links set to value
  new Slot<number>().set("25");
}

// Proves: A function that makes an empty container, such as `createQueue<Job>()`, may have `T` only in its return type. It claims nothing about existing data, so its body needs no cast, and what you add later is checked.
{
  type Job = { id: number };
  const createQueue = <T>(): T[] => [];
  const queue = createQueue<Job>();
  queue.push({ id: 1 });
  // @ts-expect-error TS2345: not a Job
  queue.push("resize");
}

// Proves: That form also accepts a union such as `{ value: number } | { value: string }`, which Good's `served` refuses (TS2345).
{
  const served = <Value>(variant: { value: Value }) => variant.value;
  const indexed = <V extends { value: unknown }>(variant: V): V["value"] => variant.value;
  function serve(variant: { value: number } | { value: string }) {
    // @ts-expect-error TS2345: Value is inferred from one member
    served(variant);
    const value = indexed(variant);
    //    ^? string | number
  }
}
