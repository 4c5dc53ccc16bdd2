/* eslint-disable */
interface SeatHold {
  seats: string | string[];
  expiresAt: Date | string;
}

function placeHold(request: SeatHold): SeatHold {
  return { ...request, expiresAt: new Date(request.expiresAt) };
}

const hold = placeHold({ seats: "K14", expiresAt: "2026-05-01T19:00Z" });

// Strings and arrays both have a length, so one seat is charged as three.
console.log(hold.seats.length * 40); // => 120
// @ts-expect-error TS2339: it is always a Date, but the type does not say so
hold.expiresAt.getTime();

// Too loose on the way out, and still too strict on the way in.
const selected = new Set(["K14", "K15"]);
// @ts-expect-error TS2322: a Set would have done
placeHold({ seats: selected, expiresAt: new Date() });
