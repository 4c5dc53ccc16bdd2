/* eslint-disable */
// 1. An index read is assumed to find something.
const onCall: string[] = [];
onCall[0].toUpperCase(); // throws TypeError

// 2. A mutable array passes as an array of a wider type.
function padded(samples: (number | null)[]) {
  samples.push(null);
  return samples;
}
const latencies = [12.5];
padded(latencies);
latencies.map((ms) => ms.toFixed()); // throws TypeError

// 3. A method may accept fewer types than its interface declares.
interface Sink {
  write(value: string | number): void;
}
const sink: Sink = { write: (value: string) => value.trim() };
sink.write(503); // throws TypeError

// 4. When a function declared "value is number" returns false, the compiler concludes that
// the value is not of type number. So 0 passes as a string.
const isReading = (value: number | string): value is number =>
  typeof value === "number" && value > 0;
const label = (value: number | string) => (isReading(value) ? value.toFixed() : value.trim());
label(0); // throws TypeError
