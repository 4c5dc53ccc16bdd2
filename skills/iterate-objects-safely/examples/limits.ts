/* eslint-disable */ // biome-ignore-all lint: an example
// Proves: `Object.entries` and `Object.values` give `any` values for an interface or class with no index signature. When the type is written as `{ gold: number }`, without `interface`, they give `number` values. That is unsafe too, because the object may hold other properties of other types. In both cases, annotate the result as `[string, unknown][]` or `unknown[]`.
{
  interface Declared {
    gold: number;
  }
  class Wallet {
    gold = 120;
  }
  const save = { gold: 120, slot: "A" };
  const declared: Declared = save;
  const literal: { gold: number } = save;

  const ofInterface = Object.entries(declared);
  //    ^? [string, any][]
  const ofClass = Object.values(new Wallet());
  //    ^? any[]
  const ofLiteral = Object.values(literal);
  //    ^? number[]
  console.log(ofLiteral); // => [ 120, 'A' ]

  const entries: [string, unknown][] = Object.entries(declared);
  const values: unknown[] = Object.values(literal);
  // @ts-expect-error TS18046: now each value has to be checked
  const doubled = () => entries.map(([, value]) => value * 2);
}

// Proves: `Object.entries` lists only an object's own enumerable properties, so it misses a class's getters and a `Map`'s contents. Loop over a `Map` directly, which also keeps its key and value types.
{
  class Wallet {
    get gold() {
      return 120;
    }
  }
  const purse = new Map<"gold" | "gems", number>([["gold", 120]]);
  console.log(Object.entries(new Wallet()), Object.entries(purse)); // => [] []
  for (const entry of purse) console.log(entry); // => [ 'gold', 120 ]
  const entries = [...purse];
  //    ^? ["gems" | "gold", number][]
}

// Proves: For a constant table that you wrote yourself, such as `const rates = { gold: 1, gems: 50 }`, `Object.keys(rates) as (keyof typeof rates)[]` is safe, unless the keys are numbers, which come back as strings. Cast beside that table, with a comment that says why it is safe (`hide-unsafe-assertions`), and not in a helper that takes any object.
{
  const rates = { gold: 1, gems: 50 };
  console.log(Object.keys(rates) as (keyof typeof rates)[]); // => [ 'gold', 'gems' ]

  const typedKeys = <T extends object>(value: T) => Object.keys(value) as (keyof T)[];
  const wider: { gold: number } = rates;
  const claimed = typedKeys(wider);
  //    ^? "gold"[]
  console.log(claimed); // => [ 'gold', 'gems' ]

  const levels = { 1: "novice" };
  console.log(Object.keys(levels) as unknown as (keyof typeof levels)[]); // => [ '1' ]
}

// Proves: `Object.hasOwn(rates, key)` narrows neither the object nor the key. To look up a string in a constant table `rates`, write `const isRate = (key: string): key is keyof typeof rates => Object.hasOwn(rates, key)`. Do not test with `in`, which is also true for an inherited name such as "constructor".
{
  const rates = { gold: 1, gems: 50 };
  // @ts-expect-error TS7053: key is still a string
  const direct = (key: string) => Object.hasOwn(rates, key) && rates[key];
  // @ts-expect-error TS2339: and the object gains no property
  const goldOf = (save: object) => Object.hasOwn(save, "gold") && save.gold;

  const isRate = (key: string): key is keyof typeof rates => Object.hasOwn(rates, key);
  const rateOf = (key: string) => (isRate(key) ? rates[key] : undefined);
  console.log(rateOf("gems"), rateOf("constructor")); // => 50 undefined
  console.log("constructor" in rates); // => true
}

// Proves: In `for (const key in value)` over a generic `T`, the compiler lets you write `value[key]`, and overlooks extra properties as the cast in Bad does. `for...in` also visits inherited enumerable keys. Use `Object.entries` and check each value.
{
  function valuesOf<T>(value: T) {
    const values: T[keyof T][] = [];
    for (const key in value) values.push(value[key]);
    return values;
  }
  const purse: { gold: number } = Object.assign(Object.create({ bank: "north" }), { gold: 120 });
  const amounts = valuesOf(purse);
  //    ^? number[]
  console.log(amounts); // => [ 120, 'north' ]

  const entries: [string, unknown][] = Object.entries(purse);
  console.log(entries); // => [ [ 'gold', 120 ] ]
}

// Proves: If `key` may name fields of different types, the compiler refuses `target[key] = source[key]` (TS2322). Move the assignment into a generic function, where both sides of the `=` have the type `T[keyof T]`: `function copy<T>(target: T, source: NoInfer<T>, key: keyof T) { target[key] = source[key]; }`. `NoInfer` makes `copy` refuse a `Partial` source for a full target, because such a source could write `undefined` over a value.
{
  const source = { gold: 120, slot: "A" };
  const target = { gold: 0, slot: "" };
  const keys = ["gold", "slot"] as const;
  // @ts-expect-error TS2322: no value fits both fields
  const inline = () => keys.forEach((key) => (target[key] = source[key]));

  function copy<T>(target: T, source: NoInfer<T>, key: keyof T) {
    target[key] = source[key];
  }
  for (const key of keys) copy(target, source, key);
  console.log(target); // => { gold: 120, slot: 'A' }

  const patch: Partial<typeof target> = { gold: 5 };
  // @ts-expect-error TS2345: the patch may lack the field
  copy(target, patch, "slot");
  console.log(target.slot); // => undefined
  const withoutNoInfer = <T>(target: T, source: T, key: keyof T) => {};
  withoutNoInfer(target, patch, "slot");
}

// Proves: On a `T extends Record<string, unknown>`, the compiler refuses a write with a `string` key (TS2862). `copy(target, source, key)` compiles there, because the compiler accepts any string as a key of that `T`. If `source` is data from outside, build `{ ...target, ...source }` instead of calling `copy`, because writing the key `"__proto__"` can replace the target's prototype.
{
  function copy<T>(target: T, source: NoInfer<T>, key: keyof T) {
    target[key] = source[key];
  }
  function copyAll<T extends Record<string, unknown>>(target: T, source: T) {
    // @ts-expect-error TS2862: T can only be read by a string
    const direct = (key: string) => (target[key] = source[key]);
    for (const key of Object.keys(source)) copy(target, source, key);
  }
  const outside: Record<string, unknown> = JSON.parse('{"gold":5,"__proto__":{"vip":true}}');
  const save: Record<string, unknown> = { gold: 0 };
  const merged = { ...save, ...outside };
  console.log(merged.gold, merged.vip); // => 5 undefined
  copyAll(save, outside);
  console.log(save.gold, save.vip); // => 5 true
}
