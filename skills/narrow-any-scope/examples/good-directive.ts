/* eslint-disable */
import { payslips } from "./vendor.ts";

const slip = payslips.render(
  { netCents: 420_000 },
  // @ts-expect-error TS2345: the vendor supports PLN, but its types omit it
  "PLN",
);
console.log(slip.text); // => 4200 PLN
