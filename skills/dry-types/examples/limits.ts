/* eslint-disable */
// Proves: Without `as const`, the list of finishes is a `string[]`, so the derived type is just `string`. Annotating the list as `readonly string[]` also gives just `string`, even with `as const`. To check the list and keep its exact strings, write `as const satisfies readonly string[]`.
{
  const plain = ["matte", "gloss"];
  type FromPlain = (typeof plain)[number];
  //   ^? string
  const annotated: readonly string[] = ["matte", "gloss"] as const;
  type FromAnnotated = (typeof annotated)[number];
  //   ^? string
  const checked = ["matte", "gloss"] as const satisfies readonly string[];
  type FromChecked = (typeof checked)[number];
  //   ^? "matte" | "gloss"
}

// Proves: `Omit` keeps every field that you did not name, including fields added later, and does not check the names that you give it. For a public response use `Pick`, which refuses a name that no longer exists (TS2344). Neither removes a field at run time, so also build the response field by field (`structural-typing`).
{
  // "cost" has since been renamed, and "staffNote" added.
  type Row = { sheets: number; costCents: number; staffNote: string };
  const exposed: Omit<Row, "cost"> = { sheets: 50, costCents: 400, staffNote: "pays late" };
  type Allowed = keyof Pick<Row, "sheets">;
  //   ^? "sheets"
  // @ts-expect-error TS2344: there is no such field
  type Stale = Pick<Row, "cost">;

  const row: Row = { sheets: 50, costCents: 400, staffNote: "pays late" };
  const picked: Pick<Row, "sheets"> = row;
  const omitted: Omit<Row, "staffNote"> = row;
  console.log("staffNote" in picked, "staffNote" in omitted); // => true true
  const built: Pick<Row, "sheets"> = { sheets: row.sheets };
  console.log(built); // => { sheets: 50 }
}

// Proves: If `PrintJob` also had an index signature, such as `[key: string]: unknown`, `Omit` would erase all its named fields. Write `{ [K in keyof PrintJob as Exclude<K, "customer">]: PrintJob[K] }` instead. This copies every key except `customer`; the `as` here filters keys and is not a cast.
{
  type PrintJob = { sheets: number; customer: string; [key: string]: unknown };
  const erased: Omit<PrintJob, "customer"> = { sheets: "many" };
  type ErasedSheets = Omit<PrintJob, "customer">["sheets"];
  //   ^? unknown

  type Anonymous = { [K in keyof PrintJob as Exclude<K, "customer">]: PrintJob[K] };
  const kept: Anonymous = { sheets: 50 };
  // @ts-expect-error TS2322: sheets is still a number
  const wrong: Anonymous = { sheets: "many" };
}

// Proves: On a union, `Omit` and `Pick` merge the members, and keep only fields that all of them share. For a union of two types `Flyer` and `Poster`, write `Omit<Flyer, "id"> | Omit<Poster, "id">` (`control-union-distribution` has a helper).
{
  type Flyer = { id: number; kind: "flyer"; folds: number };
  type Poster = { id: number; kind: "poster"; widthCm: number };
  type Shared = keyof Omit<Flyer | Poster, "id">;
  //   ^? "kind"
  type Merged = Pick<Flyer | Poster, "kind">;
  //   ^? { kind: "flyer" | "poster"; }
  // @ts-expect-error TS2344: only a flyer has folds
  type Folds = Pick<Flyer | Poster, "folds">;
  const draft: Omit<Flyer, "id"> | Omit<Poster, "id"> = { kind: "flyer", folds: 2 };
}

// Proves: `Partial` makes only the top level optional. Unless `exactOptionalPropertyTypes` is on, it also accepts `{ sheets: undefined }`, and spreading that patch over a job wipes out the value. Merge such a field with `patch.sheets === undefined ? job.sheets : patch.sheets`. Use `??` only if the field cannot be `null`, because it skips `null` as well as `undefined`.
{
  type PrintJob = { sheets: number; paper: { size: string; grams: number } };
  // @ts-expect-error TS2741: paper still needs its grams
  const nested: Partial<PrintJob> = { paper: { size: "A4" } };

  const job: PrintJob = { sheets: 50, paper: { size: "A4", grams: 80 } };
  const patch: Partial<PrintJob> = { sheets: undefined };
  const updated: PrintJob = { ...job, ...patch };
  console.log(updated.sheets); // => undefined
  console.log(patch.sheets === undefined ? job.sheets : patch.sheets); // => 50

  const clear: Partial<{ note: string | null }> = { note: null };
  console.log(clear.note ?? "rush", clear.note === undefined ? "rush" : clear.note); // => rush null
}

// Proves: `ReturnType` follows whatever an unannotated function returns, so an edit to the body changes the type with no error there. For your own exports, name the type and annotate the return.
{
  // Both were edited to format the price.
  const inferred = (cents: number) => ({ price: cents.toFixed() });
  type Price = ReturnType<typeof inferred>["price"];
  //   ^? string
  type Quote = { price: number };
  // @ts-expect-error TS2322: the edit is refused where it was made
  const annotated = (cents: number): Quote => ({ price: cents.toFixed() });
}

// Proves: The compiler refuses `FINISHES.includes(text)` when `text` is a plain `string` (TS2345). Write `FINISHES.find((finish) => finish === text)`, which gives a `Finish` or `undefined`.
{
  const FINISHES = ["matte", "gloss"] as const;
  const text: string = "gloss";
  // @ts-expect-error TS2345: not every string is a finish
  FINISHES.includes(text);
  const chosen = FINISHES.find((finish) => finish === text);
  //    ^? "matte" | "gloss" | undefined
  console.log(chosen); // => gloss
}

// Proves: For a function with overloads, `ReturnType` and `Parameters` see only the last one. To get the result of another, write a small function that makes your call, and take its `ReturnType`.
{
  function price(sheets: number): number;
  function price(sheets: number[]): number[];
  function price(sheets: number | number[]) {
    return sheets;
  }
  type Last = ReturnType<typeof price>;
  //   ^? number[]
  type Argument = Parameters<typeof price>[0];
  //   ^? number[]
  const priceOne = (sheets: number) => price(sheets);
  type One = ReturnType<typeof priceOne>;
  //   ^? number
}
