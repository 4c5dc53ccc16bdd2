/* eslint-disable */
// Proves: When a function refuses your readonly array, make its parameter `readonly` too. If the function belongs to a library, pass a copy, `[...scores]`, because a cast would let it change your array.
{
  const scores: readonly number[] = [40, 95];
  const count = (list: number[]) => list.length;
  // @ts-expect-error TS4104 (before 7: TS2345): the array is readonly
  count(scores);
  const countReadonly = (list: readonly number[]) => list.length;
  countReadonly(scores);

  const fromLibrary = (list: number[]) => list.reverse();
  fromLibrary([...scores]);
  console.log(scores); // => [ 40, 95 ]
  fromLibrary(scores as number[]);
  console.log(scores); // => [ 95, 40 ]
}

// Proves: `readonly Run[]` protects the list but not the runs in it, and a sorted copy holds the same run objects. Mark the fields `readonly` as well, and change a run by copying it: `{ ...run, score: 0 }`.
{
  const runs: readonly { score: number }[] = [{ score: 40 }];
  for (const run of runs.toSorted()) run.score = 0;
  console.log(runs); // => [ { score: 0 } ]

  const run: { readonly score: number } = { score: 40 };
  console.log({ ...run, score: 0 }, run); // => { score: 0 } { score: 40 }
  // @ts-expect-error TS2540: score is read-only
  run.score = 0;
}

// Proves: `as const` makes nested literals readonly too, but only for the compiler. `Object.freeze` acts at run time, but only on the top level.
{
  const constant = { best: { score: 95 } } as const;
  // @ts-expect-error TS2540: the nested score is read-only
  constant.best.score = 0;
  console.log(constant.best.score); // => 0

  const frozen = Object.freeze({ best: { score: 95 } });
  Object.assign(frozen, { best: null }); // throws TypeError
  frozen.best.score = 0;
  console.log(frozen.best.score); // => 0
}

// Proves: Except on an array, `Readonly<T>` does not remove methods, so `Readonly<Map<K, V>>` still has `set` and `Readonly<Date>` still has `setTime`. For collections, use `ReadonlyMap` and `ReadonlySet`.
{
  const wrapped: Readonly<Map<string, number>> = new Map();
  wrapped.set("Ines", 40);
  const playedAt: Readonly<Date> = new Date();
  playedAt.setTime(0);
  // @ts-expect-error TS2339: an array does lose push
  const add = (players: Readonly<string[]>) => players.push("Ines");

  const scores: ReadonlyMap<string, number> = new Map();
  // @ts-expect-error TS2339: there is no set
  scores.set("Ines", 40);
  const players: ReadonlySet<string> = new Set();
  // @ts-expect-error TS2339: there is no add
  players.add("Ines");
}

// Proves: A readonly type does not copy anything, so code that holds the mutable array can still change what you see. Copy an array that you are going to store.
{
  const scores = [40];
  const stored: readonly number[] = scores;
  const copied: readonly number[] = [...scores];
  scores.push(95);
  console.log(stored, copied); // => [ 40, 95 ] [ 40 ]
}

// Proves: On a `string | readonly string[]`, `Array.isArray` gives `any[]` in the true branch and leaves both members in the false branch. Test `typeof value === "string"` instead.
{
  function list(value: string | readonly string[]) {
    if (Array.isArray(value)) {
      const whenTrue = value;
      //    ^? any[]
    } else {
      const whenFalse = value;
      //    ^? string | readonly string[]
    }
  }
  function listByTypeof(value: string | readonly string[]) {
    if (typeof value === "string") return [value];
    const players = value;
    //    ^? readonly string[]
    return players;
  }
}

// Proves: If `Run` has a field `laps: number[]`, even `readonly Run[]` refuses an `as const` list of runs, whose laps are readonly too. Declare the field as `readonly number[]`.
{
  const runs = [{ laps: [31, 29] }] as const;
  const count = (list: readonly { laps: number[] }[]) => list.length;
  // @ts-expect-error TS2345: laps is readonly
  count(runs);
  const countReadonly = (list: readonly { laps: readonly number[] }[]) => list.length;
  console.log(countReadonly(runs)); // => 1
}

// Proves: For a `Run | readonly Run[]`, define this type guard and call it in place of `Array.isArray`: `(value: unknown): value is readonly unknown[] => Array.isArray(value)`.
{
  type Run = { score: number };
  const isList = (value: unknown): value is readonly unknown[] => Array.isArray(value);
  const toList = (value: Run | readonly Run[]) => (isList(value) ? value : [value]);
  const runs = toList({ score: 40 });
  //    ^? readonly Run[]
  console.log(runs, toList(runs)); // => [ { score: 40 } ] [ { score: 40 } ]
}
