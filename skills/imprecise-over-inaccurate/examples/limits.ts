/* eslint-disable */
// Proves: Before you accept an intricate type, try it on inputs that are not literals. For an array helper, try `string[]`, `readonly string[]` and `(string | null)[]`, and call it from a generic function, as in `<T>(items: T[]) => unique(items)`. The simple `unique` is right for all four.
{
  const unique = <T>(items: readonly T[]): T[] => [...new Set(items)];
  function attempt<Stop>(
    plain: string[],
    frozen: readonly string[],
    mixed: (string | null)[],
    generic: Stop[],
  ) {
    const fromPlain = unique(plain);
    //    ^? string[]
    const fromFrozen = unique(frozen);
    //    ^? string[]
    const fromMixed = unique(mixed);
    //    ^? (string | null)[]
    const fromGeneric = unique(generic);
    //    ^? Stop[]
  }
}

// Proves: Patching `Unique` to give `string[]` for a plain array leaves other mistakes. Given a pair of `string` variables, it takes them for duplicates because their types match, and promises one element where there may be two. Use the simple signature instead of adding patches.
{
  type Unique<T, Seen extends unknown[] = []> = T extends readonly [infer Head, ...infer Rest]
    ? Unique<Rest, Head extends Seen[number] ? Seen : [...Seen, Head]>
    : Seen;
  type Result<T extends readonly unknown[]> = number extends T["length"] ? T[number][] : Unique<T>;
  const unique = <const T extends readonly unknown[]>(items: T) => [...new Set(items)] as Result<T>;
  const stops = unique("leeds,york".split(","));
  //    ^? string[]
  const route = (from: string, to: string) => unique([from, to]);
  const ends = route("leeds", "york");
  //    ^? [string]
  console.log(ends.length); // => 2

  const simple = <T>(items: readonly T[]): T[] => [...new Set(items)];
  const simpleEnds = simple(ends);
  //    ^? string[]
}

// Proves: A loose type means `string`, `T[]` or `unknown`, which the compiler still checks. Do not loosen a type to `any`, which turns the checks off. If a value can be `undefined`, keep `| undefined` in its type, because the type is wrong without it.
{
  // @ts-expect-error TS18046: unknown is still checked
  const checked = (stop: unknown) => stop.trim();
  const unchecked = (stop: any) => stop.trim();
  unchecked(7); // throws TypeError
  const first = (stops: string[]): string => stops[0]!;
  first([]).trim(); // throws TypeError
}

// Proves: After a run-time check such as `isDeliveryTime`, the value is still a plain `string`. If other functions must accept only checked values, have the check return a branded type (`branded-types`).
{
  const isDeliveryTime = (text: string) => /^([01]\d|2[0-3]):[0-5]\d$/.test(text);
  type DeliveryTime = string & { readonly brand: "time" };
  const parse = (text: string) => (isDeliveryTime(text) ? (text as DeliveryTime) : undefined);
  function schedule(time: DeliveryTime) {}
  function book(text: string) {
    // @ts-expect-error TS2345: still a plain string
    if (isDeliveryTime(text)) schedule(text);
    const time = parse(text);
    if (time !== undefined) schedule(time);
  }
}

// Proves: In a published package, a tighter parameter type can break the build of a caller whose code was correct.
{
  function before(speed: string) {}
  function after(speed: "standard" | "express") {}
  const settings = { speed: "express" };
  before(settings.speed);
  // @ts-expect-error TS2345: the value is right, but its type is string
  after(settings.speed);
}
