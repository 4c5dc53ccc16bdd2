/* eslint-disable */
export interface Firing {
  celsius: number;
  holdMinutes?: number;
}
export interface Booking {
  summary: string;
}

export function bookKiln({ celsius, holdMinutes = 60 }: Firing): Booking {
  return { summary: `${celsius} C for ${holdMinutes} min` };
}
