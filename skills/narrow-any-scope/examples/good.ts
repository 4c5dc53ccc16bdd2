/* eslint-disable */
import { payslips } from "./vendor.ts";

export function renderPolish(netCents: number): { text: string } {
  return payslips.render(
    { netCents },
    // oxlint-disable-next-line typescript/no-explicit-any, typescript/no-unsafe-argument, typescript/no-unsafe-type-assertion -- types omit PLN
    "PLN" as any,
  );
}

const slip = renderPolish(420_000);
console.log(slip.text); // => 4200 PLN
// @ts-expect-error TS2551: callers are checked again
slip.txt;
