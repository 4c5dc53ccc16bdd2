/* eslint-disable */
import { z } from "zod";

interface Dispute {
  id: string;
  cents: number;
  note?: string;
}

// @ts-expect-error TS1360: the schema forgot cents
const stale = z.object({ id: z.string() }) satisfies z.ZodType<Dispute>;

// A forgotten optional field passes, and parsing then drops it.
const partial = z.object({ id: z.string(), cents: z.int() }) satisfies z.ZodType<Dispute>;
console.log(partial.parse({ id: "d7", cents: 900, note: "late" })); // => { id: 'd7', cents: 900 }
