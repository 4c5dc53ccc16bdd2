/* eslint-disable */
const positionOf = (queue: readonly string[], patient: string) => queue.indexOf(patient);

function checkOut(queue: string[], patient: string): void {
  queue.splice(positionOf(queue, patient), 1);
}

// Mara has already left, so Jonas loses his place.
const waiting = ["Ilse", "Tariq", "Jonas"];
checkOut(waiting, "Mara");
console.log(waiting.join()); // => Ilse,Tariq

// The monitor reports a pulse of 0 when its clip is off.
const mean = (values: number[]) => values.reduce((sum, value) => sum + value, 0) / values.length;
console.log(mean([72, 0, 78])); // => 50
