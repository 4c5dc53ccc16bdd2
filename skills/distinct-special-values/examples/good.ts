/* eslint-disable */
function positionOf(queue: readonly string[], patient: string): number | undefined {
  const index = queue.indexOf(patient);
  return index === -1 ? undefined : index;
}

function checkOut(queue: string[], patient: string): void {
  const position = positionOf(queue, patient);
  if (position !== undefined) queue.splice(position, 1);
}

const waiting = ["Ilse", "Tariq", "Jonas"];
checkOut(waiting, "Mara");
console.log(waiting.join()); // => Ilse,Tariq,Jonas

// @ts-expect-error TS2345: forgetting the check no longer compiles
waiting.at(positionOf(waiting, "Mara"));

const toPulse = (raw: number) => (raw === 0 ? undefined : raw);
const mean = (values: number[]) => values.reduce((sum, value) => sum + value, 0) / values.length;

const pulses = [72, 0, 78].map(toPulse);
console.log(mean(pulses.filter((pulse) => pulse !== undefined))); // => 75
