/* eslint-disable */
function logAsSystem<Details extends object>(
  details: Details,
  write: (entry: Details & { actor: string }) => void,
): void {
  write({ ...details, actor: "system" });
}

const writePurge = (entry: { actor: string; tables: string[] }) => console.log(entry.tables.join());
logAsSystem({ tables: ["sessions"] }, writePurge); // => sessions
