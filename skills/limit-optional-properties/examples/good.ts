/* eslint-disable */
interface PlanInput {
  name: string;
  trialDays?: number | null | undefined;
}

interface Plan {
  name: string;
  trialDays: number;
}

function resolvePlan(input: PlanInput): Plan {
  return { name: input.name, trialDays: input.trialDays ?? 14 };
}

const welcome = (plan: Plan) => `Free for ${plan.trialDays} days`;
const firstCharge = (plan: Plan) => `Charged on day ${plan.trialDays}`;

const trialByCoupon = new Map([["SPRING", 30]]);
const plan = resolvePlan({ name: "Studio", trialDays: trialByCoupon.get("EXPIRED") });
console.log(welcome(plan)); // => Free for 14 days
console.log(firstCharge(plan)); // => Charged on day 14

// @ts-expect-error TS2741 (before 7: TS2345): unresolved input cannot get in
firstCharge({ name: "Studio" });
