/* eslint-disable */
const lines = ["A1,4", "", "B2,n/a"];

const counts: number[] = [];
const report: { rejected: string[] } = { rejected: [] };
lines.forEach((line) => {
  const count = Number(line.split(",")[1] ?? 0);
  if (Number.isNaN(count)) report.rejected.push(line);
  else counts.push(count);
});
console.log(counts, report.rejected); // => [ 4, 0 ] [ 'B2,n/a' ]

// @ts-expect-error TS2345: the wrong write is refused where it happens
counts.push("n/a");
