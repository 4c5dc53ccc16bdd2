/* eslint-disable */
// Proves: Test the result with `position !== undefined`. `if (position)` also skips position 0, and `position ?? -1` brings the sentinel back.
{
  const isTruthy = (position?: number) => Boolean(position);
  const isPresent = (position?: number) => position !== undefined;
  console.log(isTruthy(0), isPresent(0)); // => false true
  const patientAt = (position?: number) => ["Ilse", "Jonas"].at(position ?? -1);
  console.log(patientAt(undefined)); // => Jonas
}

// Proves: `indexOf`, `findIndex`, `findLastIndex` and a string's `search` all return `-1` for no match. `queue[-1]` is `undefined`, but `at`, `slice` and `splice` count from the end and reach a real element. If you want the element and not its position, use `find` or `findLast`, which return `undefined`.
{
  const queue = ["Ilse", "Jonas"];
  const isMara = (name: string) => name === "Mara";
  console.log(queue.indexOf("Mara"), "Ilse".search(/Mara/)); // => -1 -1
  console.log(queue.findIndex(isMara), queue.findLastIndex(isMara)); // => -1 -1
  console.log(queue.find(isMara), queue.findLast(isMara)); // => undefined undefined
  console.log(queue[-1], queue.at(-1)); // => undefined Jonas
  console.log(queue.slice(-1), queue.splice(-1, 1)); // => [ 'Jonas' ] [ 'Jonas' ]
}

// Proves: `NaN` and an invalid `Date` are sentinels too, because their types are plain `number` and `Date`. Test for them where they arise, with `Number.isNaN(value)` or `Number.isNaN(date.getTime())`.
{
  const value = Number("none");
  //    ^? number
  const date = new Date("never");
  //    ^? Date
  console.log(Number.isNaN(value), Number.isNaN(date.getTime())); // => true true
}

// Proves: The compiler still accepts `undefined` in a template string or for an optional parameter. `queue.slice(position)` compiles without a check, and copies the whole queue when `position` is `undefined`, so test for `undefined` yourself there.
{
  const from = (queue: string[], position: number | undefined) =>
    `${position}: ${queue.slice(position)}`;
  console.log(from(["Ilse", "Jonas"], undefined)); // => undefined: Ilse,Jonas
}

// Proves: `JSON.stringify` drops a property whose value is `undefined`, and writes `null` for an `undefined` in an array. In data that you send or store, use `null` for "none", and test for `null` when you read it.
{
  console.log(JSON.stringify({ position: undefined, pulse: null })); // => {"pulse":null}
  const pulses: (number | null)[] = JSON.parse(JSON.stringify([72, undefined]));
  console.log(pulses.filter((pulse) => pulse !== undefined)); // => [ 72, null ]
  console.log(pulses.filter((pulse) => pulse !== null)); // => [ 72 ]
}

// Proves: Writing `number | -1` does not help, because the compiler reduces it to `number`. For a special meaning other than "none", use a value of another type, such as `number | "unlimited"`.
{
  type Position = number | -1;
  //   ^? number
  // @ts-expect-error TS2362: the caller has to handle "unlimited"
  const remaining = (quota: number | "unlimited") => quota - 1;
}

// Proves: When you change an existing function, search its callers for the old sentinel. `position !== -1` still compiles, and is now true when nothing was found.
{
  const wasFound = (position: number | undefined) => position !== -1;
  console.log(wasFound(undefined)); // => true
}
