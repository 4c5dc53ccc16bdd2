/* eslint-disable */
function readCell(ref: string, formatted: true): string;
function readCell(ref: string, formatted: false): number;
function readCell(ref: string, formatted: boolean): string | number {
  const value = cells.get(ref) ?? 0;
  // The branches are swapped, and the compiler cannot tell.
  return formatted ? value : value.toFixed(2);
}

const cells = new Map([["B2", 19.5]]);
console.log(readCell("B2", false) + 1); // => 19.501

// @ts-expect-error TS2769: a boolean fits neither signature
const exportCell = (formatted: boolean) => readCell("B2", formatted);
