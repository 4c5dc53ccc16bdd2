/* eslint-disable */
const cells = new Map([["B2", 19.5]]);

// #region functions
const cellValue = (ref: string): number => cells.get(ref) ?? 0;
const cellText = (ref: string): string => cellValue(ref).toFixed(2);

console.log(cellValue("B2") + 1); // => 20.5
// #endregion

// #region conditional
// Unchecked, but right: true calls cellText, and false calls cellValue.
function readCell<Formatted extends boolean>(
  ref: string,
  formatted: Formatted,
): Formatted extends true ? string : number;
function readCell(ref: string, formatted: boolean): string | number {
  return formatted ? cellText(ref) : cellValue(ref);
}

const label = readCell("B2", true);
//    ^? string
const exportCell = (formatted: boolean) => readCell("B2", formatted);
//    ^? (formatted: boolean) => string | number

console.log(typeof label, typeof readCell("B2", false)); // => string number
// #endregion
