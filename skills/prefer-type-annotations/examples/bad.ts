/* eslint-disable */
interface PickLine {
  sku: string;
  bin: string;
  quantity: number;
}

const bins = new Map([["TAPE-48", "C7"]]);

// Written before quantity was added. The assertion kept it compiling.
const lines = ["TAPE-48", "WRAP-20"].map((sku) => ({ sku, bin: bins.get(sku)! }) as PickLine);

for (const line of lines) console.log(`Pick ${line.quantity} from ${line.bin}`);
// => Pick undefined from C7
// => Pick undefined from undefined
