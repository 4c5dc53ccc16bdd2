/* eslint-disable */
export { bookKiln, type Booking, type Firing } from "./pottery.js";
