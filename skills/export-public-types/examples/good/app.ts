/* eslint-disable */
import { bookWasher, type Cycle } from "./index.js";

// @ts-expect-error TS2353: the rename reaches every caller
const outdated: Cycle = { celsius: 30, spin: 600 };

export const booking = bookWasher({ celsius: 30, spinRpm: 600 });
console.log(booking.summary); // => 30 C at 600 rpm
