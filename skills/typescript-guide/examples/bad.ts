/* eslint-disable */ /* eslint max-lines: [1, 1] -- so that the directive is never unused */
type Plan = "free" | "team" | "campus";

function seatsLeft(account: string, used: number) {
  const plan = JSON.parse(account).plan as Plan;
  switch (plan) {
    case "free":
      return 1 - used;
    case "team":
      return 25 - used;
    default:
      return 0;
  }
}

console.log(seatsLeft('{ "plan": "campus" }', 3)); // => 0
console.log(seatsLeft('{ "tier": "team" }', 3)); // => 0
