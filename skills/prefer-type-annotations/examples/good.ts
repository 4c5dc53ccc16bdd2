/* eslint-disable */
interface PickLine {
  sku: string;
  bin: string;
  quantity: number;
}

const bins = new Map([["TAPE-48", "C7"]]);

function binOf(sku: string): string {
  const bin = bins.get(sku);
  if (bin === undefined) throw new Error(`No bin holds ${sku}`);
  return bin;
}

// @ts-expect-error TS2741: quantity is missing
const stale: PickLine = { sku: "TAPE-48", bin: "C7" };

// In a callback, annotate the return.
const pick = (skus: string[]) =>
  skus.map((sku): PickLine => ({ sku, bin: binOf(sku), quantity: 1 }));

for (const line of pick(["TAPE-48"])) console.log(`Pick ${line.quantity} from ${line.bin}`);
// => Pick 1 from C7
pick(["WRAP-20"]); // throws Error: No bin holds WRAP-20
