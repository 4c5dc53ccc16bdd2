/* eslint-disable */
import type { bookWasher } from "./index.js";

// #region derive
export type Cycle = Parameters<typeof bookWasher>[0];
export type Booking = ReturnType<typeof bookWasher>;
// #endregion
