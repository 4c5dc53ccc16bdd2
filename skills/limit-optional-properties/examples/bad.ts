/* eslint-disable */
interface Plan {
  name: string;
  trialDays?: number;
}

const welcome = (plan: Plan) => `Free for ${plan.trialDays ?? 14} days`;
const firstCharge = (plan: Plan) => `Charged on day ${plan.trialDays ?? 0}`;

const plan: Plan = { name: "Studio" };
console.log(welcome(plan)); // => Free for 14 days
console.log(firstCharge(plan)); // => Charged on day 0

// Spreading over defaults looks like the cure, but an explicit undefined wins.
const withDefaults = (input: Plan): Required<Plan> => ({ trialDays: 14, ...input });

const trialByCoupon = new Map([["SPRING", 30]]);
const offer = withDefaults({ name: "Studio", trialDays: trialByCoupon.get("EXPIRED") });
console.log(offer.trialDays + 1); // => NaN
//                ^? number
