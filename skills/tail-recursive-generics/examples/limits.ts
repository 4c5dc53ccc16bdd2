/* eslint-disable */
// Proves: A recursive reference inside a tuple or a union, as in `[Head, ...Recurse<Tail>]` or `Head | Recurse<Tail>`, is not in tail position either. Start a tuple's accumulator at `[]`, and a union's at `never`. A reference in a branch of a nested conditional is still in tail position.
{
  type Ten<S extends string> = `${S}${S}${S}${S}${S}${S}${S}${S}${S}${S}`;
  type Long = Ten<Ten<"ab">>;
  type List<S> = S extends `${infer Head}${infer Tail}` ? [Head, ...List<Tail>] : [];
  type Union<S> = S extends `${infer Head}${infer Tail}` ? Head | Union<Tail> : never;
  // @ts-expect-error TS5114 (before 7: TS2589): inside a tuple
  type DeepList = List<Long>;
  // @ts-expect-error TS5114 (before 7: TS2589): inside a union
  type DeepUnion = Union<Long>;

  type ToList<S, Done extends string[] = []> = S extends `${infer Head}${infer Tail}`
    ? ToList<Tail, [...Done, Head]>
    : Done;
  type ToUnion<S, Done = never> = S extends `${infer Head}${infer Tail}`
    ? ToUnion<Tail, Done | Head>
    : Done;
  type Results = [ToList<Long>["length"], ToUnion<Long>];
  //   ^? [200, "a" | "b"]

  type Find<S> = S extends `${infer Head}${infer Tail}`
    ? Head extends "z"
      ? true
      : Find<Tail>
    : false;
  type Found = Find<Long>;
  //   ^? false
}

// Proves: An accumulator raises the limit and does not remove it: 999 steps pass, and 1,000 are too deep (TS2589). Take bigger steps where you can, by splitting at a separator instead of at each character.
{
  type Ten<S extends string> = `${S}${S}${S}${S}${S}${S}${S}${S}${S}${S}`;
  type Thousand = Ten<Ten<"abcdefghi.">>;
  type Walk<S> = S extends `${infer _}${infer Rest}` ? Walk<Rest> : "done";
  type Passes = Walk<Thousand extends `a${infer Rest}` ? Rest : never>;
  //   ^? "done"
  // @ts-expect-error TS2589: one step too many
  type Fails = Walk<Thousand>;
  type ByWord<S> = S extends `${infer _}.${infer Rest}` ? ByWord<Rest> : "done";
  type Fewer = ByWord<Thousand>;
  //   ^? "done"
}

// Proves: The same errors appear when the recursion never ends. If a tiny input fails too, look for a missing base case, or an argument that grows at each step.
{
  type Grow<S extends string> = S extends "" ? "done" : Grow<`${S}x`>;
  // @ts-expect-error TS2589: the string never gets shorter
  type Endless = Grow<"a">;
}

// Proves: If `Key` is a pattern instead of one literal, `Convert` drops the `${string}` part, so `` EnvName<`app${string}`> `` is wrongly `"APP"`. To get `string` for such a pattern, replace `string extends Key` in `EnvName` with `{} extends Record<Key, 1>`. That test works because a record keyed by a pattern requires no property, while one keyed by a literal does.
{
  type Convert<Key, Done extends string> = Key extends `${infer First}${infer Rest}`
    ? Convert<Rest, `${Done}${Uppercase<First>}`>
    : Done;
  type EnvName<Key extends string> = string extends Key ? string : Convert<Key, "">;
  type Cut = EnvName<`app${string}`>;
  //   ^? "APP"
  type Guarded<Key extends string> = {} extends Record<Key, 1> ? string : Convert<Key, "">;
  type Results = [Guarded<`app${string}`>, Guarded<string>, Guarded<"app">];
  //   ^? [string, string, "APP"]
}

// Proves: A recursive mapped type, such as `type Deep<T> = { readonly [K in keyof T]: Deep<T[K]> }`, needs no accumulator for an object that refers to itself. Its properties are worked out only when they are read.
{
  type Deep<T> = { readonly [K in keyof T]: Deep<T[K]> };
  type Queue = { name: string; deadLetter: Queue };
  // @ts-expect-error TS2540: readonly at every level
  const rename = (queue: Deep<Queue>) => (queue.deadLetter.deadLetter.name = "");
}

// Proves: `Deep` does recurse without end (TS5114) on a union that includes an array of itself, such as `type Nest = number | Nest[]` or a type for JSON. The cause is that a mapped type works out an array's element type immediately.
// Proves: To make `Deep` end on such a union, give arrays their own branch: `type Deep<T> = T extends readonly (infer Item)[] ? readonly Deep<Item>[] : { readonly [K in keyof T]: Deep<T[K]> }`. The cost is that a tuple becomes a plain array.
// Proves: Both versions of `Deep` map a function or `unknown` to `{}`, so a `Date`'s methods cannot be called. Both also turn a branded string or number, such as `string & { brand: "Id" }`, into an object. To leave all these types unchanged, start the definition with `unknown extends T ? T : T extends CallableFunction | string | number ? T :`.
{
  type Nest = number | Nest[];
  type Json = string | number | boolean | null | Json[] | { [key: string]: Json };
  type Mapped<T> = { readonly [K in keyof T]: Mapped<T[K]> };
  // @ts-expect-error TS5114 (before 7: TS2589): an array of itself
  type EndlessNest = Mapped<Nest>;
  // @ts-expect-error TS5114 (before 7: TS2589): Json holds one too
  type EndlessJson = Mapped<Json>;

  type Deep<T> = T extends readonly (infer Item)[]
    ? readonly Deep<Item>[]
    : { readonly [K in keyof T]: Deep<T[K]> };
  const nest: Deep<Nest> = [1, [2, [3]]];
  const json: Deep<Json> = { retries: [1, { after: null }] };
  type Pair = Deep<[string, number]>;
  //   ^? readonly (string | number)[]
  // @ts-expect-error TS2349: the function was mapped to {}
  const time = (job: Deep<{ at: Date }>) => job.at.getTime();
  // @ts-expect-error TS2349: and without the branch too
  const plain = (job: Mapped<{ at: Date }>) => job.at.getTime();
  type Unknowns = [Mapped<unknown>, Deep<unknown>] extends [{}, {}] ? "{}" : "unknown";
  //   ^? "{}"
  type Id = string & { brand: "Id" };
  type Cents = number & { brand: "Cents" };
  type StillPlain = Extract<Mapped<Id | Cents> | Deep<Id | Cents>, string | number>;
  //   ^? never

  type Careful<T> = unknown extends T
    ? T
    : T extends CallableFunction | string | number
      ? T
      : T extends readonly (infer Item)[]
        ? readonly Careful<Item>[]
        : { readonly [K in keyof T]: Careful<T[K]> };
  type Job = { at: Date; id: Id; cost: Cents; result: unknown; input: Json };
  const freeze = (job: Job): Careful<Job> => job;
  const read = (job: Careful<Job>): [number, string] => [job.at.getTime(), job.id];
  const cost = (job: Careful<Job>): Cents => job.cost;
}

// Proves: Mapping a tuple element by element takes no recursion: write `type Pending<T> = { [I in keyof T]: Promise<T[I]> }`. Pass the tuple to that helper, as in `Pending<[string, number]>`. Written directly over one tuple, as in `[I in keyof [string, number]]`, the mapped type maps every property, so even `length` becomes a promise.
{
  type Pending<T> = { [I in keyof T]: Promise<T[I]> };
  type Pair = Pending<[string, number]>;
  //   ^? [Promise<string>, Promise<number>]
  type Length = { [I in keyof [string, number]]: Promise<[string, number][I]> }["length"];
  //   ^? Promise<2>
}
