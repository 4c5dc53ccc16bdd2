/* eslint-disable */
// Proves: If a library does not export the type, derive it with `Parameters<typeof importCsv>[1]`. Wrap that in `NonNullable` if the parameter is optional. For an overloaded function, `Parameters` reads only the last signature.
{
  function importCsv(text: string, options?: { delimiter: "," | ";" }) {}
  type Maybe = Parameters<typeof importCsv>[1];
  // @ts-expect-error TS2339: it may be undefined
  type Refused = Maybe["delimiter"];
  type Delimiter = NonNullable<Maybe>["delimiter"];
  //   ^? "," | ";"

  function open(path: string): void;
  function open(descriptor: number): void;
  function open(file: string | number) {}
  type First = Parameters<typeof open>[0];
  //   ^? number
}

// Proves: For a generic function such as `sortBy<T>(rows: T[], key: (row: T) => number)`, `Parameters` turns `T` into `unknown`. Supply the type argument: `Parameters<typeof sortBy<Row>>[1]`.
{
  type Row = { stock: number };
  function sortBy<T>(rows: T[], key: (row: T) => number) {}
  // @ts-expect-error TS18046: row is unknown
  const lost: Parameters<typeof sortBy>[1] = (row) => row.stock;

  const byStock: Parameters<typeof sortBy<Row>>[1] = (row) => row.stock;
  sortBy([{ stock: 4 }], byStock);
}

// Proves: `as const` on the variable's value is a poor substitute for the annotation. It gives a callback no parameter types. It checks nothing, so a misspelt optional property gets no error, even when you pass the variable to the function. It also makes `[1, 3]` readonly, so a `[number, number]` parameter refuses it.
{
  const options = { delimiter: "|", lines: [1, 3] } as const;
  //    ^? { readonly delimiter: "|"; readonly lines: readonly [1, 3]; }
  // @ts-expect-error TS7006: no context
  const filters = { keep: (cells) => cells.length === 2 } as const;

  const misspelt = { delimiter: ";", haeder: true } as const;
  const split = (options: { delimiter: "," | ";"; header?: boolean }) => options.header;
  console.log(split(misspelt)); // => undefined
  const slice = (lines: [number, number]) => {};
  // @ts-expect-error TS4104 (before 7: TS2345): readonly
  slice(options.lines);
}

// Proves: `satisfies ImportOptions` gives the same context as the annotation, and keeps the value's narrower type (`understand-type-widening`). Avoid `as ImportOptions`, which gives context but lets required fields go missing.
{
  type ImportOptions = { delimiter: "," | ";"; keep: (cells: string[]) => boolean };
  const checked = { delimiter: ";", keep: (cells) => cells.length > 1 } satisfies ImportOptions;
  //    ^? { delimiter: ";"; keep: (cells: string[]) => boolean; }
  const cast = { keep: (cells) => cells.length > 1 } as ImportOptions;
  console.log(cast.delimiter); // => undefined
}

// Proves: A returned value gets its context from the function's return type. In a function declared without one, `return [rows, skipped]` gives an array of both types, not a tuple. Declare the return type, such as `[string[], number]`.
{
  function loose(rows: string[], skipped: number) {
    return [rows, skipped];
  }
  const mixed = loose([], 0);
  //    ^? (number | string[])[]

  function typed(rows: string[], skipped: number): [string[], number] {
    return [rows, skipped];
  }
  const pair = typed([], 0);
  //    ^? [string[], number]
}

// Proves: A callback that you extract as a `function` declaration cannot take its parameter types from context. Annotate each parameter, or use an annotated `const` (`function-type-expressions`).
{
  // @ts-expect-error TS7006: being passed to filter does not help
  function bare(cells) {
    return cells.length === 2;
  }
  function annotated(cells: string[]) {
    return cells.length === 2;
  }
  const typed: (cells: string[]) => boolean = (cells) => cells.length === 2;
  [["A1", "4"]].filter(bare).filter(annotated).filter(typed);
}

// Proves: Even an inline callback gets no parameter types (TS7006) when the function that you call has the type `any`, or accepts either of two callback types, such as `((line: string) => boolean) | ((cells: string[]) => boolean)`. Annotate the callback's parameters yourself.
{
  const untyped: any = () => {};
  // @ts-expect-error TS7006: any gives no context
  untyped((cells) => cells);
  untyped((cells: string[]) => cells);

  const either = (keep: ((line: string) => boolean) | ((cells: string[]) => boolean)) => {};
  // @ts-expect-error TS7006: two candidates
  either((cells) => cells.length === 2);
  either((cells: string[]) => cells.length === 2);
}

// Proves: Use `satisfies` if an option decides the result's type, as in an overloaded or generic function. After `const options: { mode: "text" | "rows" } = { mode: "text" }`, the compiler no longer knows which mode you chose. The call then returns a union, or matches no overload.
{
  type Options = { mode: "text" | "rows" };
  function overloaded(read: { (o: { mode: "text" }): string; (o: { mode: "rows" }): string[] }) {
    const annotated: Options = { mode: "text" };
    // @ts-expect-error TS2769: it could be either
    read(annotated);
    const checked = { mode: "text" } satisfies Options;
    const text = read(checked);
    //    ^? string
  }
  function generic(read: <O extends Options>(o: O) => { text: string; rows: string[] }[O["mode"]]) {
    const annotated: Options = { mode: "text" };
    const either = read(annotated);
    //    ^? string | string[]
    const checked = { mode: "text" } satisfies Options;
    const text = read(checked);
    //    ^? string
  }
}

// Proves: If `keep` is optional, `ImportOptions["keep"]` includes `undefined`, and the compiler can refuse a call to your own callback (TS2722). Write `NonNullable<ImportOptions["keep"]>`.
{
  type ImportOptions = { keep?: (cells: string[]) => boolean };
  const maybe: ImportOptions["keep"] = (cells) => cells.length === 2;
  const keep: NonNullable<ImportOptions["keep"]> = (cells) => cells.length === 2;
  function preview(cells: string[]) {
    // @ts-expect-error TS2722: possibly undefined
    maybe(cells);
    keep(cells);
  }
}

// Proves: If the option's type is plain `string`, write `as const satisfies`, which keeps its exact value.
{
  type Options = { column: string; lines: [number, number]; keep: (cell: string) => boolean };
  function keyed(read: <O extends Options>(options: O) => Record<O["column"], string>) {
    const checked = { column: "sku", lines: [1, 3], keep: (cell) => !!cell } satisfies Options;
    const anyKey = read(checked);
    //    ^? Record<string, string>
    const exact = {
      column: "sku",
      lines: [1, 3],
      keep: (cell) => !!cell,
    } as const satisfies Options;
    const oneKey = read(exact);
    //    ^? Record<"sku", string>
  }
}
