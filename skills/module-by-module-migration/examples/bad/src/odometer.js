/* eslint-disable */
export function distance(trip) {
  return { km: trip.endKm - trip.startKm, purpose: trip.purpose };
}
