/* eslint-disable */
// No stated intent, so the forgotten case becomes part of the type.
function lateCheckoutFee(hoursLate: number) {
  if (hoursLate > 3) return 60;
  if (hoursLate > 1) return 25;
}

console.log(`Late fee: ${lateCheckoutFee(0)}`); // => Late fee: undefined

// @ts-expect-error TS2532: reported at a caller that did nothing wrong
console.log(140 + lateCheckoutFee(0)); // => NaN
