/* eslint-disable */
interface Loan {
  /** UTC, as `toISOString()` writes it. */
  dueAt: string;
  waitlist: string[];
}

// The database's spelling stops here.
function fromRow(row: { due_at: Date; waitlist: string[] }): Loan {
  return { dueAt: row.due_at.toISOString(), waitlist: row.waitlist };
}

const isOverdue = (loan: Loan, now: Date) => new Date(loan.dueAt) < now;

const loan = fromRow({ due_at: new Date("2026-03-01"), waitlist: ["ana"] });
// oxlint-disable-next-line typescript/no-unsafe-type-assertion -- this JSON was made from a Loan
const received = JSON.parse(JSON.stringify(loan)) as Loan;

console.log(isOverdue(received, new Date("2026-04-01"))); // => true
console.log(received.waitlist.length); // => 1
