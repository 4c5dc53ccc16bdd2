/* eslint-disable */
// Proves: In a `.ts` file the compiler ignores JSDoc types, even ones that contradict the annotation.
{
  /** @param {string} hours */
  const toMinutes = (hours: number) => hours * 60;
  console.log(toMinutes(2)); // => 120
  // @ts-expect-error TS2345: only the annotation counts
  toMinutes("2");
}

// Proves: A unit in a name helps only the reader, and passing `waitHours` for `delayMs` still compiles. Where a mix-up is costly, use a branded type, which the compiler checks at each call (`branded-types`).
{
  const waitHours = 24;
  function retryAfter(delayMs: number) {}
  retryAfter(waitHours);

  type Milliseconds = number & { readonly brand: "ms" };
  function checkedRetryAfter(delay: Milliseconds) {}
  // @ts-expect-error TS2345: not known to be milliseconds
  checkedRetryAfter(waitHours);
}

// Proves: A `readonly T[]` parameter protects the array, but not the objects in it.
{
  function waive(charges: readonly { cents: number }[]) {
    for (const charge of charges) charge.cents = 0;
    // @ts-expect-error TS2339: the array itself is protected
    return () => charges.pop();
  }
  const charges = [{ cents: 900 }];
  waive(charges);
  console.log(charges); // => [ { cents: 0 } ]
}

// Proves: A `Readonly<T>` object can even be passed on to a function that changes it, so neither type fully promises "does not modify" (`use-readonly`).
{
  const waive = (charge: { cents: number }) => (charge.cents = 0);
  const inspect = (charge: Readonly<{ cents: number }>) => waive(charge);
  const charge = { cents: 900 };
  inspect(charge);
  console.log(charge.cents); // => 0
}

// Proves: Testing `list.length > 0` does not turn an array into a `readonly [T, ...T[]]`. Write `const [first, ...rest] = list`, check that `first` is not `undefined`, and pass `[first, ...rest]`.
{
  const firstOf = (hours: readonly [number, ...number[]]) => hours[0];
  // @ts-expect-error TS2345: still an array of any length
  const byLength = (list: number[]) => list.length > 0 && firstOf(list);
  function rebuilt(list: number[]) {
    const [first, ...rest] = list;
    return first === undefined ? undefined : firstOf([first, ...rest]);
  }
  console.log(rebuilt([24, 72]), rebuilt([])); // => 24 undefined
}
