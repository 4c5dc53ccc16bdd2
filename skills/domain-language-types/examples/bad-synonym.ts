/* eslint-disable */
function payoutCents(lossCents: number, terms: { limitCents: number; deductibleCents?: number }) {
  return Math.min(Math.max(lossCents - (terms.deductibleCents ?? 0), 0), terms.limitCents);
}

const policy = { limitCents: 500_000, excessCents: 25_000 };
console.log(payoutCents(80_000, policy)); // => 80000
