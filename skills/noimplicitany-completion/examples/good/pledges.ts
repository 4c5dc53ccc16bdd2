/* eslint-disable */
interface Pledge {
  donor: string;
  amount: number;
}

function fromCsv(line: string): Pledge {
  const [donor, amount] = line.split(",");
  // @ts-expect-error TS2322: the old return value was never a Pledge
  ({ donor, amount }) satisfies Pledge;
  return { donor, amount: Number(amount) };
}

const pledges = ["Noor,25", "Theo,50"].map(fromCsv);
console.log(pledges.reduce((total, { amount }) => total + amount, 0)); // => 75
