/* eslint-disable */
interface Pledge {
  donor: string;
  amount: number;
}

function fromCsv(line): Pledge {
  const [donor, amount] = line.split(",");
  return { donor, amount };
}

const pledges = ["Noor,25", "Theo,50"].map(fromCsv);
console.log(pledges.reduce((total, { amount }) => total + amount, 0)); // => 02550
