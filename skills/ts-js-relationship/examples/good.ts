/* eslint-disable */
// @ts-expect-error TS2366: the same mistake, reported where it was made
function draftFee(hoursLate: number): number {
  if (hoursLate > 3) return 60;
  if (hoursLate > 1) return 25;
}

function lateCheckoutFee(hoursLate: number): number {
  if (hoursLate > 3) return 60;
  return hoursLate > 1 ? 25 : 0;
}
console.log(140 + lateCheckoutFee(0)); // => 140

const roomsLeftByNight = [4, -1, 2];
const overbooked = roomsLeftByNight.some((left) => left < 0);
//    ^? boolean
