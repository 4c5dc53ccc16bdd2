/* eslint-disable */
interface Salaried {
  monthlyPay: number;
}
interface Hourly {
  rate: number;
  hours: number;
}

function grossPay(contract: Salaried | Hourly): number {
  // @ts-expect-error TS2693, TS2339: at run time there is nothing called Hourly
  return contract instanceof Hourly ? contract.rate * contract.hours : contract.monthlyPay;
}
grossPay({ rate: 20, hours: 150 }); // throws ReferenceError: Hourly is not defined

const query = new URLSearchParams("bonus=250");
const bonus = query.get("bonus") as unknown as number;
console.log(3000 + bonus); // => 3000250
