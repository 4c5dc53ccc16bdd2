/* eslint-disable */
const lines = ["A1,4", "", "B2,n/a"];

const counts = [];
for (const line of lines) {
  const [, count] = line.split(",");
  counts.push(count ? Number.parseInt(count) || count : 0);
}
// The cell that did not parse went in as text, and the type went along with it.
console.log(counts); // => [ 4, 0, 'n/a' ]
//          ^? (string | number)[]

// @ts-expect-error TS7034: writes inside a callback are not followed
const skus = [];
lines.forEach((line) => skus.push(line.slice(0, 2)));
// @ts-expect-error TS7005: so this is an any[]
skus.join();

const report = { rejected: [] };
// @ts-expect-error TS2345: a property does not evolve, and stays never[]
report.rejected.push("B2,n/a");
