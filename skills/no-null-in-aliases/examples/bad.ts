/* eslint-disable */
type Adjuster = { name: string; region: string } | null;

const staff: Adjuster[] = [{ name: "Imani", region: "north" }];

function findAdjuster(region: string): Adjuster {
  return staff.find((adjuster) => adjuster?.region === region) ?? null;
}

// Meant to require an adjuster. The ?. was added to quiet TS18047.
function assignmentLetter(adjuster: Adjuster): string {
  return `Your claim is with ${adjuster?.name}`;
}

console.log(assignmentLetter(findAdjuster("west"))); // => Your claim is with undefined

type Field = keyof Adjuster;
//   ^? never
