/* eslint-disable */
interface HoldRequest {
  seats: string | Iterable<string>;
  expiresAt: Date | string;
}

interface SeatHold {
  seats: string[];
  expiresAt: Date;
}

function placeHold({ seats, expiresAt }: HoldRequest): SeatHold {
  return {
    seats: typeof seats === "string" ? [seats] : [...seats],
    expiresAt: new Date(expiresAt),
  };
}

const hold = placeHold({ seats: "K14", expiresAt: "2026-05-01T19:00Z" });
console.log(hold.seats.length * 40); // => 40

const pair = placeHold({ ...hold, seats: new Set(["K14", "K15"]) });
console.log(pair.seats.length * 40); // => 80
