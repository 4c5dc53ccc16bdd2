/* eslint-disable */
// Proves: `NoInfer` and `const T` both need the literals to reach the call. An array that was declared earlier has already widened to `string[]`, so `dial` accepts the typo again, and `const T` cannot bring the literals back. Declare the array with `as const`.
{
  const dial = <const Mode extends string>(modes: readonly Mode[], initial: NoInfer<Mode>) =>
    modes.indexOf(initial);

  const widened = ["heat", "cool"];
  //    ^? string[]
  console.log(dial(widened, "heta")); // => -1

  const exact = ["heat", "cool"] as const;
  // @ts-expect-error TS2345: not one of the modes
  dial(exact, "heta");
}

// Proves: Leave one mention of `T` outside `NoInfer`. With nothing to infer from, `T` falls back to its default, its constraint or `unknown`.
{
  const withDefault = <T extends string = "off">(mode?: NoInfer<T>): T[] => [];
  const withConstraint = <T extends string>(mode: NoInfer<T>): T[] => [];
  const withNeither = <T>(mode: NoInfer<T>): T[] => [];

  const first = withDefault();
  //    ^? "off"[]
  const second = withConstraint("heat");
  //    ^? string[]
  const third = withNeither("heat");
  //    ^? unknown[]
}

// Proves: `T extends string` keeps literals without `const`, even in a parameter of type `T[]` or `{ name: T }[]`. You need `const` when `T` stands for the whole object or tuple.
{
  const list = <T extends string>(names: T[]) => names;
  const named = <T extends string>(zones: { name: T }[]) => zones.map((zone) => zone.name);
  const listed = list(["hall", "loft"]);
  //    ^? ("hall" | "loft")[]
  const names = named([{ name: "hall" }, { name: "loft" }]);
  //    ^? ("hall" | "loft")[]

  const whole = <T extends { name: string }>(zone: T) => zone;
  const wholeConst = <const T extends { name: string }>(zone: T) => zone;
  const wide = whole({ name: "hall" });
  //    ^? { name: string; }
  const exact = wholeConst({ name: "hall" });
  //    ^? { readonly name: "hall"; }
}

// Proves: Repeat `const` and `NoInfer` in a generic function that wraps `defineZones` or `dial`. Otherwise the wrapper widens the literals, or accepts the typo, before it passes them on.
{
  type Zones = readonly { name: string }[];
  const defineZones = <const T extends Zones>(zones: T) => zones;
  const wrapper = <T extends Zones>(zones: T) => defineZones(zones);
  const constWrapper = <const T extends Zones>(zones: T) => defineZones(zones);

  const wide = wrapper([{ name: "hall" }]);
  //    ^? { name: string; }[]
  const exact = constWrapper([{ name: "hall" }]);
  //    ^? readonly [{ readonly name: "hall"; }]

  const dial = <M extends string>(modes: M[], initial: NoInfer<M>) => modes.indexOf(initial);
  const looseDial = <M extends string>(modes: M[], initial: M) => dial(modes, initial);
  const checkedDial = <M extends string>(modes: M[], initial: NoInfer<M>) => dial(modes, initial);
  console.log(looseDial(["heat"], "heta")); // => -1
  // @ts-expect-error TS2345: not one of the modes
  checkedDial(["heat"], "heta");
}

// Proves: Do not use `const T` for a value that will change, because it infers exact values and readonly properties. Given `const store = <const T>(initial: T) => ({ value: initial })`, the compiler refuses `store(0).value = 1`, because `T` is `0`.
{
  const store = <const T>(initial: T) => ({ value: initial });
  // @ts-expect-error TS2322: the value's type is 0
  store(0).value = 1;
  // @ts-expect-error TS2540: the property is readonly
  store({ degrees: 18 }).value.degrees = 18;

  const plainStore = <T>(initial: T) => ({ value: initial });
  plainStore(0).value = 1;
}

// Proves: `string & {}` accepts any string, including a misspelt name. Use it only when every string is valid and the literals are suggestions. Otherwise use a plain union (`precise-string-types`).
{
  const open: "eco" | "away" | (string & {}) = "ceo";
  // @ts-expect-error TS2322: a closed union catches the typo
  const closed: "eco" | "away" = "ceo";
}

// Proves: `NoInfer` catches a typo only if `T` keeps the literals. A plain `<T>` infers `string` from `["heat", "cool"]`, so the typo compiles. Write `T extends string`, or `const T` if the options are objects.
{
  const plain = <T>(modes: readonly T[], initial: NoInfer<T>) => modes.indexOf(initial);
  console.log(plain(["heat", "cool"], "heta")); // => -1

  const dial = <T extends string>(modes: readonly T[], initial: NoInfer<T>) => initial;
  // @ts-expect-error TS2345: not one of the modes
  dial(["heat", "cool"], "heta");

  type Zone = { name: string };
  const wide = <T extends Zone>(zones: readonly T[], name: NoInfer<T["name"]>) => name;
  const exact = <const T extends Zone>(zones: readonly T[], name: NoInfer<T["name"]>) => name;
  wide([{ name: "hall" }], "hlal");
  // @ts-expect-error TS2345: not one of the zones
  exact([{ name: "hall" }], "hlal");
}
