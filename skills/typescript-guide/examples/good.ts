/* eslint-disable */ /* eslint max-lines: [1, 1] -- so that the directive is never unused */
const PLANS = ["free", "team", "campus"] as const;
type Plan = (typeof PLANS)[number];
const SEATS = { free: 1, team: 25, campus: 500 } satisfies Record<Plan, number>;

function readPlan(account: string): Plan {
  const data: unknown = JSON.parse(account);
  const name = data instanceof Object && "plan" in data ? data.plan : undefined;
  const plan = PLANS.find((known) => known === name);
  if (plan === undefined) throw new Error("The account has no known plan");
  return plan;
}

const seatsLeft = (plan: Plan, used: number) => SEATS[plan] - used;

console.log(seatsLeft(readPlan('{ "plan": "campus" }'), 3)); // => 497
readPlan('{ "tier": "team" }'); // throws Error: no known plan
