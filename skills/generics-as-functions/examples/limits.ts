/* eslint-disable */
// Proves: Ask for no more than the body uses. The constraint `unknown[]` refuses an array declared with `as const`, so write `readonly unknown[]` if the body only reads.
{
  const actors = ["ana", "system"] as const;
  const mutable = <List extends unknown[]>(list: List) => list;
  // @ts-expect-error TS4104 (before 7: TS2345): the array is readonly
  mutable(actors);
  const reading = <List extends readonly unknown[]>(list: List) => list;
  reading(actors);
}

// Proves: A default is not a constraint: `<T = string>` accepts `number`. To have both, write `<T extends string = string>`.
{
  type Loose<T = string> = T[];
  type Numbers = Loose<number>;
  type Tight<T extends string = string> = T[];
  // @ts-expect-error TS2344: a number is not a string
  type Refused = Tight<number>;
}

// Proves: The compiler does not infer one type parameter from another's constraint. In `<Value, Box extends { value: Value }>(box: Box)`, `Value` becomes `unknown`. Write `<Value>(box: { value: Value })` (`avoid-unnecessary-type-params`).
{
  const open = <Value, Box extends { value: Value }>(box: Box): Value => box.value;
  const lost = open({ value: 5 });
  //    ^? unknown
  const unbox = <Value>(box: { value: Value }) => box.value;
  const kept = unbox({ value: 5 });
  //    ^? number
}

// Proves: In a generic function that takes an `entry: Entry` and returns an `Entry`, the compiler accepts `return { ...entry, actor: "system" }`. If the caller's `actor` has the type `"admin"`, the result keeps that type but holds `"system"`. Declare the return type as `Omit<Entry, "actor"> & { actor: string }`.
// Proves: If `Entry` is a union, `Omit<Entry, "actor">` keeps only the properties that its members share. Write `{ [P in keyof Entry as Exclude<P, "actor">]: Entry[P] }` in its place (`control-union-distribution`).
{
  const entry: { actor: "admin" } = { actor: "admin" };
  const stamped = <Entry extends { actor: string }>(entry: Entry): Entry => ({
    ...entry,
    actor: "system",
  });
  const claimed = stamped(entry).actor;
  //    ^? "admin"
  console.log(claimed); // => system

  function restamped<Entry extends { actor: string }>(
    entry: Entry,
  ): Omit<Entry, "actor"> & { actor: string } {
    return { ...entry, actor: "system" };
  }
  const actual = restamped(entry).actor;
  //    ^? string

  type Logged = { actor: string; tables: string[] } | { actor: string; email: string };
  type Kept = keyof ReturnType<typeof restamped<Logged>>;
  //   ^? "actor"
  // @ts-expect-error TS2353: neither member's own property is left
  const purge: ReturnType<typeof restamped<Logged>> = { actor: "system", tables: [] };

  function eachRestamped<Entry extends { actor: string }>(
    entry: Entry,
  ): { [P in keyof Entry as Exclude<P, "actor">]: Entry[P] } & { actor: string } {
    return { ...entry, actor: "system" };
  }
  const keep = (logged: Logged): Logged => eachRestamped(logged);
  const widened = eachRestamped(entry).actor;
  //    ^? string
}

// Proves: Spreading a generic value keeps its whole type, but does not copy a class instance's methods. Pass plain data to a function such as `logAsSystem`.
{
  const stamped = <Details extends object>(details: Details) => ({ ...details, actor: "system" });
  class Purge {
    tables = ["sessions"];
    summary() {
      return this.tables.join();
    }
  }
  stamped(new Purge()).summary(); // throws TypeError
  console.log(stamped({ tables: ["sessions"] }).tables); // => [ 'sessions' ]
}

// Proves: With a union of keys, `Change<Account, keyof Account>` accepts an email in `before` and a number in `after`. To keep them matched, build one `Change` for each key: `{ [F in keyof Account]-?: Change<Account, F> }[keyof Account]`. The final `[keyof Account]` joins them into a union, and the `-?` stops an optional field from adding `undefined` (`correlated-unions`).
{
  type Account = { email: string; seats?: number };
  type Change<E, F extends keyof E> = { field: F; before: E[F]; after: E[F] };
  const mixed: Change<Account, keyof Account> = { field: "seats", before: "a@b.test", after: 3 };

  type AnyChange = { [F in keyof Account]-?: Change<Account, F> }[keyof Account];
  const matched: AnyChange = { field: "seats", before: 2, after: 3 };
  // @ts-expect-error TS2322: seats are numbers
  const refused: AnyChange = { field: "seats", before: "a@b.test", after: 3 };
  // @ts-expect-error TS2322: -? keeps undefined out
  const absent: AnyChange = undefined;
  const without: { [F in keyof Account]: Change<Account, F> }[keyof Account] = undefined;
}

// Proves: A type parameter cannot take type arguments of its own: `F<string>` fails with TS2315, "Type 'F' is not generic". Pass the finished type, such as `Set<string>`.
{
  // @ts-expect-error TS2315: F cannot be applied
  type OfText<F> = F<string>;
  type Logged<Value> = { value: Value };
  type Actors = Logged<Set<string>>["value"];
  //   ^? Set<string>
}

// Proves: `logAsSystem({ kind: "purge" }, write)` infers `kind` as `string`, so a `write` that needs `kind: "purge"` is refused (TS2345). Pass `{ kind: "purge" as const }`.
{
  const logAsSystem = <Details extends object>(
    details: Details,
    write: (entry: Details & { actor: string }) => void,
  ) => write({ ...details, actor: "system" });
  const write = (entry: { actor: string; kind: "purge" }) => {};
  // @ts-expect-error TS2345: kind has widened to string
  logAsSystem({ kind: "purge" }, write);
  logAsSystem({ kind: "purge" as const }, write);
}
