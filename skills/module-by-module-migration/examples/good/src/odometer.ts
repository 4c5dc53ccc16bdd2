/* eslint-disable */
export interface Trip {
  startKm: number;
  endKm: number;
  purpose: string;
}

export function distance(trip: Trip): { km: number; purpose: string } {
  return { km: trip.endKm - trip.startKm, purpose: trip.purpose };
}
