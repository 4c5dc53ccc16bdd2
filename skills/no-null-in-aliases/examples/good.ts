/* eslint-disable */
interface Adjuster {
  name: string;
  region: string;
}

const staff: Adjuster[] = [{ name: "Imani", region: "north" }];

function findAdjuster(region: string): Adjuster | null {
  return staff.find((adjuster) => adjuster.region === region) ?? null;
}

function assignmentLetter(adjuster: Adjuster): string {
  return `Your claim is with ${adjuster.name}`;
}

const adjuster = findAdjuster("west");
console.log(adjuster ? assignmentLetter(adjuster) : "Awaiting review"); // => Awaiting review

// @ts-expect-error TS2345: the caller has to decide what no adjuster means
const letterFor = (region: string) => assignmentLetter(findAdjuster(region));
