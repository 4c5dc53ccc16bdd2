/* eslint-disable */
import { bookKiln, type Firing } from "./index.js";

// @ts-expect-error TS2353: the rename reaches every caller
const outdated: Firing = { celsius: 950, hold: 10 };

export const booking = bookKiln({ celsius: 950, holdMinutes: 10 });
console.log(booking.summary); // => 950 C for 10 min
