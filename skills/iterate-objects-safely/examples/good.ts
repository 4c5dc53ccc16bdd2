/* eslint-disable */
const currencies = ["gold", "gems"] as const;
type Purse = Record<(typeof currencies)[number], number>;

// The keys that you know about: loop over your own list.
function wealth(purse: Purse): number {
  let total = 0;
  for (const currency of currencies) total += purse[currency];
  return total;
}

const save = { gold: 120, gems: 3, savedAt: 1767225600 };
console.log(wealth(save)); // => 123

// Whatever keys are there: take entries, and treat the values as unknown.
function blankFields(fields: object): string[] {
  const entries: [string, unknown][] = Object.entries(fields);
  return entries.filter(([, value]) => value === undefined || value === "").map(([key]) => key);
}
console.log(blankFields({ ...save, slotName: "" }).join()); // => slotName
