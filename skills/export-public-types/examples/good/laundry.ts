/* eslint-disable */
export interface Cycle {
  celsius: number;
  spinRpm?: number;
}
export interface Booking {
  summary: string;
}

export function bookWasher({ celsius, spinRpm = 1400 }: Cycle): Booking {
  return { summary: `${celsius} C at ${spinRpm} rpm` };
}
