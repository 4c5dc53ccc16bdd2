/* eslint-disable */
function logAsSystem<Entry extends { actor: string }>(write: (entry: Entry) => void): void {
  // @ts-expect-error TS2345: it fits the constraint, but the caller's Entry may need more
  write({ actor: "system" });
}

const writePurge = (entry: { actor: string; tables: string[] }) => console.log(entry.tables.join());
logAsSystem(writePurge); // throws TypeError
