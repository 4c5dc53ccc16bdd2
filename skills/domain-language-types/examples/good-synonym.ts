/* eslint-disable */
interface Policy {
  limitCents: number;
  deductibleCents: number;
}

function payoutCents(lossCents: number, policy: Policy): number {
  return Math.min(Math.max(lossCents - policy.deductibleCents, 0), policy.limitCents);
}

console.log(payoutCents(80_000, { limitCents: 500_000, deductibleCents: 25_000 })); // => 55000
