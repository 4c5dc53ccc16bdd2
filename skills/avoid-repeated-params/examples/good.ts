/* eslint-disable */
interface Transfer {
  payer: string;
  payee: string;
  amountCents: number;
  feeCents: number;
}

function transfer({ payer, payee, amountCents, feeCents }: Transfer): string {
  return `${payer} pays ${payee} ${amountCents}, fee ${feeCents}`;
}

const payment: Transfer = { payee: "landlord", payer: "tenant", feeCents: 30, amountCents: 95_000 };
console.log(transfer(payment)); // => tenant pays landlord 95000, fee 30

type OnSettled = (settled: Transfer) => void;
const printReceipt: OnSettled = ({ amountCents }) => console.log(`Paid ${amountCents}`);
printReceipt(payment); // => Paid 95000

// @ts-expect-error TS2741 (before 7: TS2345): the error names what is missing
transfer({ payer: "tenant", payee: "landlord", amountCents: 95_000 });
