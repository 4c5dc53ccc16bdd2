/* eslint-disable */
export function ferryFare(adults: number, bikes: number): number {
  return adults * 12 + bikes * 3;
}
