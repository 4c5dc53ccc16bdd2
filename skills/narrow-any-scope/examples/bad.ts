/* eslint-disable */
import { payslips } from "./vendor.ts";

function renderPolish(netCents: number) {
  return (payslips as any).render({ netCents }, "PLN");
}

const slip = renderPolish(420_000);
//    ^? any
console.log(slip.txt); // => undefined

// Meant for the currency, this also hides the wrong key.
// @ts-ignore
console.log(payslips.render({ net: 420_000 }, "PLN").text); // => NaN PLN
