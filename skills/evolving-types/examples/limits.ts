/* eslint-disable */ // biome-ignore-all lint: an example
// Proves: An annotation is not enough for a `let` that a callback sets, because the compiler narrows the variable to its initial value. After `let best: Row | null = null` and a `forEach` that sets it, `best` is still `null` to the compiler, and `never` inside `if (best)`. Use a `for...of` loop or `find` (`functional-constructs-types`). If the callback has to stay, leave nothing to narrow to: write `let best: Row | undefined;`, without even `= undefined`.
{
  type Row = { sku: string };
  const rows: Row[] = [{ sku: "A1" }];
  let best: Row | null = null;
  let initialised: Row | undefined = undefined;
  rows.forEach((row) => (best = initialised = row));
  // @ts-expect-error TS2339: best is never
  if (best) best.sku;
  // @ts-expect-error TS2339: starting as undefined has the same effect
  if (initialised) initialised.sku;

  let looped: Row | null = null;
  for (const row of rows) looped = row;
  const found = rows.find((row) => row.sku === "A1");
  let bare: Row | undefined;
  rows.forEach((row) => (bare = row));
  console.log(looped?.sku, found?.sku, bare?.sku); // => A1 A1 A1
}

// Proves: Each `push` adds to an evolving array's element type, but each assignment to an evolving `let` replaces its type. After branches that assign different types, the `let` has their union. Annotate it to allow only one type.
{
  const cells = [];
  cells.push(4);
  cells.push("n/a");
  const both = cells;
  //    ^? (string | number)[]

  let cell;
  cell = 4;
  cell = "n/a";
  const last = cell;
  //    ^? string
  if (cells.length > 2) cell = 4;
  const joined = cell;
  //    ^? string | number

  let count: number;
  // @ts-expect-error TS2322: numbers only
  count = "n/a";
}

// Proves: Hovering over the declaration shows `any` or `any[]`. Hover over a later read to see the evolved type.
{
  const skus = [];
  //    ^? any[]
  let count;
  //  ^? any
  skus.push("A1");
  count = 1;
  console.log(skus);
  //          ^? string[]
  console.log(count);
  //          ^? number
}

// Proves: Pushing the literal `"sent"` gives a `string[]`, and pushing one `any` value makes the whole array `any[]`. Annotate the array to keep a type such as `("sent" | "failed")[]`.
{
  const states = [];
  states.push("sent");
  const widened = states;
  //    ^? string[]
  states.push(JSON.parse("1"));
  const spoiled = states;
  //    ^? any[]

  const typed: ("sent" | "failed")[] = [];
  typed.push("sent", JSON.parse('"failed"'));
  const kept = typed;
  //    ^? ("sent" | "failed")[]
}

// Proves: A class field `rows = []`, an `export const skus = []` and the starting value in `reduce(step, [])` do not evolve, and a property that starts as `null` accepts only `null`. Annotate the field, the export or the object, and write `reduce<string[]>(step, [])`.
export const exported = [];
//           ^? never[]
export const exportedTyped: string[] = [];
exportedTyped.push("A1");
{
  class Report {
    rows = [];
    //^? never[]
    typed: string[] = [];
  }
  new Report().typed.push("A1");

  // @ts-expect-error TS2769: the seed is a never[]
  [1].reduce((skus, id) => skus.concat(`A${id}`), []);
  console.log([1].reduce<string[]>((skus, id) => skus.concat(`A${id}`), [])); // => [ 'A1' ]

  const bare = { error: null };
  // @ts-expect-error TS2322: its type is null
  bare.error = "No stock";
  const annotated: { error: string | null } = { error: null };
  annotated.error = "No stock";
}

// Proves: Empty collections made with `new` do not evolve either. `new Set()` holds `unknown`, while `new Map()` and `new Array()` hold `any` with no error. Give them type arguments, as in `new Map<string, number>()`.
{
  const seen = new Set();
  const stock = new Map();
  const list = new Array();
  seen.add("A1");
  stock.set("A1", 4);
  list.push("A1");
  const all = { seen, stock, list };
  //    ^? { seen: Set<unknown>; stock: Map<any, any>; list: any[]; }

  // @ts-expect-error TS2345: now the write is checked
  new Map<string, number>().set("A1", "n/a");
}

// Proves: Even a short loop can fail if it reads the array in order to fill it. The compiler refuses `if (!skus.includes(sku)) skus.push(sku)` and `skus = [...skus, sku]` (TS7034), so annotate `skus` there.
{
  function tested(all: string[]) {
    // @ts-expect-error TS7034: read before it has a type
    const skus = [];
    // @ts-expect-error TS7005: an any[] here
    for (const sku of all) if (!skus.includes(sku)) skus.push(sku);
  }
  function copied(all: string[]) {
    // @ts-expect-error TS7034: read before it has a type
    let skus = [];
    // @ts-expect-error TS7005: an any[] here
    for (const sku of all) skus = [...skus, sku];
  }
  const skus: string[] = [];
  for (const sku of ["A1", "A1"]) if (!skus.includes(sku)) skus.push(sku);
  console.log(skus); // => [ 'A1' ]
}
