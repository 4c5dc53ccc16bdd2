/* eslint-disable */
// Proves: In a generic function, an `any` argument can spread to the result and to the other arguments. `Promise.resolve(value as any)` gives `Promise<any>`, and `append(list as any, item)` accepts any `item`. Write the type argument, as in `Promise.resolve<string>(value as any)`.
{
  const leaked = Promise.resolve("PLN" as any);
  //    ^? Promise<any>
  const contained = Promise.resolve<string>("PLN" as any);
  //    ^? Promise<string>

  const append = <T>(list: T[], item: T) => [...list, item];
  append(["PLN"] as any, 978);
  // @ts-expect-error TS2345: the other argument is checked again
  append<string>(["PLN"] as any, 978);
}

// Proves: `(value as any).field` has the type `any`, and so does a whole object literal that spreads an `any`. Store the result in a variable of type `unknown`, and check it before use.
{
  const value = {};
  const field = (value as any).field;
  //    ^? any
  const merged = { id: 1, ...(value as any) };
  //    ^? any
  const held: unknown = (value as any).field;
  // @ts-expect-error TS18046: it has to be checked first
  const read = () => held.length;
}

// Proves: A declared return type keeps `any` from reaching callers, but the compiler does not check a returned `any` against that type. Test the value yourself, with `typeof` for example, before you return it.
{
  const currency = (): string => 978 as any;
  const code = currency();
  //    ^? string
  code.toUpperCase(); // throws TypeError

  function checked(value: any): string {
    if (typeof value === "string") return value;
    throw new Error("Not a currency code");
  }
  checked(978); // throws Error: Not a currency code
}

// Proves: In each call, the compiler reports only the first wrong argument, so a directive on one argument also hides a wrong type in the arguments after it. Use the cast unless the value is the last argument.
{
  const render = (currency: "EUR", slip: { netCents: number }) => slip.netCents;
  const unchecked = render(
    // @ts-expect-error TS2345: meant for the currency alone
    "PLN",
    "not a slip",
  );
  console.log(unchecked); // => undefined
  // @ts-expect-error TS2345: with the cast, the second argument is reported
  render("PLN" as any, "not a slip");
}

// Proves: Then check the result's type, because `any` fits every overload and the compiler may pick the wrong one.
{
  function render(format: "text"): string;
  function render(format: "bytes"): number[];
  function render(format: string): string | number[] {
    return format === "text" ? "4200 PLN" : [37, 80];
  }
  const pdf = render("pdf" as any);
  //    ^? string
  pdf.trim(); // throws TypeError
}

// Proves: If the types lack an option altogether, casting its value does not help (TS2353). Put it in `const extra = { locale: "pl" }`, and spread that beside the known options: `{ netCents, ...extra }`. The compiler then allows it, and still checks the other properties.
{
  const render = (options: { netCents: number }) => options.netCents;
  // @ts-expect-error TS2353: the name is refused, whatever its value
  render({ netCents: 420_000, locale: "pl" as any });

  // A variable, because oxlint --fix merges a spread literal into the outer one.
  const extra = { locale: "pl" };
  render({ netCents: 420_000, ...extra });
  // @ts-expect-error TS2322: netCents is still checked
  render({ netCents: "420000", ...extra });
}
