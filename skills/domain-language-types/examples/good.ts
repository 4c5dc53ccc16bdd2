/* eslint-disable */
interface Statement {
  ledgerBalanceCents: number;
}
interface Funds {
  /** The ledger balance minus pending card payments. */
  availableBalanceCents: number;
}

const canWithdraw = (funds: Funds, cents: number) => cents <= funds.availableBalanceCents;

console.log(canWithdraw({ availableBalanceCents: 10_000 }, 30_000)); // => false

const statement: Statement = { ledgerBalanceCents: 50_000 };
// @ts-expect-error TS2741 (before 7: TS2345): the wrong balance
canWithdraw(statement, 30_000);
