/* eslint-disable */
const FINISHES = ["matte", "gloss", "silk"] as const;
type Finish = (typeof FINISHES)[number];
//   ^? "matte" | "gloss" | "silk"

// A new finish does not compile until it has a price.
const centsPerSheet: Record<Finish, number> = { matte: 8, gloss: 11, silk: 10 };

console.log(`Choose: ${FINISHES.join(", ")}`); // => Choose: matte, gloss, silk

interface PrintJob {
  finish: Finish;
  sheets: number;
  customer: string;
}

function quote(job: Pick<PrintJob, "finish" | "sheets">): number {
  return centsPerSheet[job.finish] * job.sheets;
}

const flyers: PrintJob = { finish: "silk", sheets: 50, customer: "Corner Cafe" };
console.log(quote(flyers)); // => 500
