/* eslint-disable */
import assert from "node:assert/strict";

function scaleGrams(grams: number, serves: number, guests: number): number {
  if (!(serves > 0 && guests > 0)) throw new RangeError("serves and guests must be positive");
  return Math.round((grams * guests) / serves);
}

// The bad version fails each of these.
assert.equal(scaleGrams(200, 4, 8), 400);
assert.equal(scaleGrams(100, 3, 2), 67);
assert.throws(() => scaleGrams(200, 4, 0), RangeError);
assert.throws(() => scaleGrams(200, 4, NaN), RangeError);

// @ts-expect-error TS2345: the checker covers this at every call, with no test
const forParty = (typed: string) => scaleGrams(200, 4, typed);

console.log(scaleGrams(200, 4, 8)); // => 400
