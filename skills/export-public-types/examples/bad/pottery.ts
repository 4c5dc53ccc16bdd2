/* eslint-disable */
interface Firing {
  celsius: number;
  holdMinutes?: number;
}
interface Booking {
  summary: string;
}

export function bookKiln({ celsius, holdMinutes = 60 }: Firing): Booking {
  return { summary: `${celsius} C for ${holdMinutes} min` };
}
