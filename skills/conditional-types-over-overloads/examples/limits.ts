/* eslint-disable */
// Proves: The single overload would accept swapped branches too, because the body only has to return `string | number`. Let the body do no more than choose between checked functions, and test each branch (`hide-unsafe-assertions`).
{
  function read<F extends boolean>(formatted: F): F extends true ? string : number;
  function read(formatted: boolean): string | number {
    return formatted ? 19.5 : "19.50";
  }
  read(true).trim(); // throws TypeError
}

// Proves: Without the overload, the compiler refuses even a correct `return` (TS2322). Testing `formatted` narrows the value, but not the type parameter that the return type depends on, so keep the overload.
{
  function read<F extends boolean>(formatted: F): F extends true ? string : number {
    // @ts-expect-error TS2322: F is not known to be true
    if (formatted) return "19.50";
    // @ts-expect-error TS2322: nor to be false
    return 19.5;
  }
}

// Proves: Make the flag required. If it is optional, a call without it gives `string | number`. Do not fix that with the default `<Formatted extends boolean = false>`: a flag of type `true | undefined` is inferred as `true`, so the result is typed `string` and may be a number.
{
  function loose<F extends boolean>(formatted?: F): F extends true ? string : number;
  function loose(formatted?: boolean): string | number {
    return formatted ? "19.50" : 19.5;
  }
  const either = loose();
  //    ^? string | number

  function read<F extends boolean = false>(formatted?: F): F extends true ? string : number;
  function read(formatted?: boolean): string | number {
    return formatted ? "19.50" : 19.5;
  }
  const value = read();
  //    ^? number
  const show = (formatted: true | undefined) => read(formatted).trim();
  show(undefined); // throws TypeError
}

// Proves: When a key selects the result, look the result up in an object, and the compiler checks the body. With `type Results = { text: string; value: number }` and an object `results` of that type, write `<K extends keyof Results>(kind: K): Results[K] => results[kind]`. Do not branch on `kind`, because the compiler refuses even a correct `return` in a branch (TS2322).
{
  type Results = { text: string; value: number };
  const results: Results = { text: "19.50", value: 19.5 };
  const read = <K extends keyof Results>(kind: K): Results[K] => results[kind];
  const text = read("text");
  //    ^? string
  // @ts-expect-error TS2322: the caller may have asked for the value
  const wrong = <K extends keyof Results>(kind: K): Results[K] => results.text;
  function branching<K extends keyof Results>(kind: K): Results[K] {
    // @ts-expect-error TS2322: correct, but the test does not narrow K
    if (kind === "text") return results.text;
    return results[kind];
  }
}

// Proves: Callers cannot use the implementation's signature. If you keep the bad example's overloads, add a third that takes `boolean` and returns `string | number`. Put such a union overload last, because in first place it can take the calls meant for the others.
{
  function hidden(formatted: true): string;
  function hidden(formatted: false): number;
  function hidden(formatted: boolean): string | number {
    return formatted ? "19.50" : 19.5;
  }
  // @ts-expect-error TS2769: the implementation does not count
  const refused = (formatted: boolean) => hidden(formatted);

  function last(formatted: true): string;
  function last(formatted: false): number;
  function last(formatted: boolean): string | number;
  function last(formatted: boolean): string | number {
    return formatted ? "19.50" : 19.5;
  }
  const accepted = (formatted: boolean) => last(formatted);
  const on = true;
  const exact = last(on);
  //    ^? string

  function first(cell: string | number): string | number;
  function first(cell: string): string;
  function first(cell: string | number) {
    return cell;
  }
  const vague = first("19.50");
  //    ^? string | number
}

// Proves: `ReturnType` and `Parameters` see only the last overload of a function. To get an earlier overload's return type, call that overload, store the result in a variable, and use `typeof` on the variable.
{
  function read(ref: string): string;
  function read(row: number, column: number): number;
  function read(first: string | number): string | number {
    return first;
  }
  type Seen = [Parameters<typeof read>["length"], ReturnType<typeof read>];
  //   ^? [2, number]
  const text = read("B2");
  type Earlier = typeof text;
  //   ^? string
}
