/* eslint-disable */
interface Salaried {
  kind: "salaried";
  monthlyPay: number;
}
interface Hourly {
  kind: "hourly";
  rate: number;
  hours: number;
}

function grossPay(contract: Salaried | Hourly): number {
  return contract.kind === "hourly" ? contract.rate * contract.hours : contract.monthlyPay;
}
console.log(grossPay({ kind: "hourly", rate: 20, hours: 150 })); // => 3000

const query = new URLSearchParams("bonus=250");
const bonus = Number(query.get("bonus") ?? 0);
if (!Number.isFinite(bonus)) throw new Error("bonus must be a number");
console.log(3000 + bonus); // => 3250
