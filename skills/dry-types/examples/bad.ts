/* eslint-disable */
// "silk" was added to the type, but not to the menu or the prices.
type Finish = "matte" | "gloss" | "silk";
const FINISHES: Finish[] = ["matte", "gloss"];
const centsPerSheet = { matte: 8, gloss: 11 };

console.log(`Choose: ${FINISHES.join(", ")}`); // => Choose: matte, gloss

interface PrintJob {
  finish: Finish;
  sheets: number;
  customer: string;
}

// A copy of two fields, made before the change.
function quote(job: { finish: "matte" | "gloss"; sheets: number }): number {
  return centsPerSheet[job.finish] * job.sheets;
}

const flyers: PrintJob = { finish: "silk", sheets: 50, customer: "Corner Cafe" };
// @ts-expect-error TS2345: a valid job is refused, far from the stale copy
console.log(quote(flyers)); // => NaN
