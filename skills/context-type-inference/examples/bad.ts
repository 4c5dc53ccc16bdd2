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

importCsv(csv, { delimiter: ";", lines: [1, 3], keep: (cells) => cells.length === 2 });

// The same options, moved out to be shared.
// @ts-expect-error TS7006: nothing says what cells is
const keep = (cells) => cells.length === 2;
const options = { delimiter: ";", lines: [1, 3], keep };
//    ^? { delimiter: string; lines: number[]; keep: (cells: any) => boolean; }

// @ts-expect-error TS2345: valid options are refused
importCsv(csv, options);
