/* eslint-disable */
interface ImportOptions {
  delimiter: "," | ";";
  lines: [number, number];
  keep: (cells: string[]) => boolean;
}
function importCsv(text: string, { delimiter, lines, keep }: ImportOptions): string[][] {
  const rows = text.split("\n").slice(...lines);
  return rows.map((row) => row.split(delimiter)).filter(keep);
}
const csv = "sku;stock\nA1;4\nB2";

// #region options
const keep: ImportOptions["keep"] = (cells) => cells.length === 2;
const options: ImportOptions = { delimiter: ";", lines: [1, 3], keep };

console.log(importCsv(csv, options)); // => [ [ 'A1', '4' ] ]

// @ts-expect-error TS2322: a real mistake is now reported on its own line
const piped: ImportOptions = { ...options, delimiter: "|" };
// #endregion
