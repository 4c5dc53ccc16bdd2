/* eslint-disable */
export { bookWasher, type Booking, type Cycle } from "./laundry.js";
