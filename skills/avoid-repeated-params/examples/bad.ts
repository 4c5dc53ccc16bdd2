/* eslint-disable */
function transfer(from: string, to: string, amountCents: number, feeCents: number): string {
  return `${from} pays ${to} ${amountCents}, fee ${feeCents}`;
}

const payment = { payee: "landlord", payer: "tenant", feeCents: 30, amountCents: 95_000 };

console.log(transfer(payment.payee, payment.payer, payment.feeCents, payment.amountCents));
// => landlord pays tenant 30, fee 95000

// Parameter names are not compared between function types either.
type OnSettled = (feeCents: number, amountCents: number) => void;
const printReceipt: OnSettled = (amountCents, feeCents) => console.log(`Paid ${amountCents}`);
printReceipt(30, 95_000); // => Paid 30
