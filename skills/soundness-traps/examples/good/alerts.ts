/* eslint-disable */
// 1. With noUncheckedIndexedAccess, a miss has to be handled.
const onCall: string[] = [];
const first = onCall[0];
//    ^? string | undefined

// 2. Take a readonly array and return a new one.
const padded = (samples: readonly (number | null)[]) => [...samples, null];
const latencies = [12.5];
padded(latencies);
console.log(latencies); // => [ 12.5 ]

// 3. Declare the function as a property, and an implementation has to accept every type.
interface Sink {
  write: (value: string | number) => void;
}
// @ts-expect-error TS2322: it has to take numbers too
const sink: Sink = { write: (value: string) => value.trim() };

// 4. Test only the type. Put a further test at the call: isReading(value) && value > 0.
const isReading = (value: number | string) => typeof value === "number";
//    ^? (value: number | string) => value is number
const label = (value: number | string) => (isReading(value) ? value.toFixed() : value.trim());
console.log(label(0)); // => 0
