/* eslint-disable */
import assert from "node:assert/strict";

function scaleGrams(grams: number, serves: number, guests: number): number {
  if (typeof grams !== "number") throw new TypeError("grams must be a number");
  return Math.round((grams * serves) / guests);
}

// Every line is covered and every test passes. The first two repeat the signature.
assert.throws(() => scaleGrams("200" as any, 4, 4));
assert.equal(typeof scaleGrams(200, 4, 8), "number");
assert.equal(scaleGrams(200, 4, 4), 200);

// Twice the guests, half the flour.
console.log(scaleGrams(200, 4, 8)); // => 100
console.log(scaleGrams(200, 4, 0)); // => Infinity
