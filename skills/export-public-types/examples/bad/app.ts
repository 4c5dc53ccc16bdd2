/* eslint-disable */
import { bookWasher } from "./laundry.js";

// A copy, made before the library renamed spin to spinRpm.
interface Cycle {
  celsius: number;
  spin?: number;
}
const wool: Cycle = { celsius: 30, spin: 600 };
console.log(bookWasher(wool).summary); // => 30 C at 1400 rpm

// error TS4023: with declaration on, there is no name to write for this type
export const booking = bookWasher(wool);
