/* eslint-disable */
interface Cycle {
  celsius: number;
  spinRpm?: number;
}
interface Booking {
  summary: string;
}

export function bookWasher({ celsius, spinRpm = 1400 }: Cycle): Booking {
  return { summary: `${celsius} C at ${spinRpm} rpm` };
}
