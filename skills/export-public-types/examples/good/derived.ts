/* eslint-disable */
import type { bookKiln } from "./index.js";

// #region derive
export type Firing = Parameters<typeof bookKiln>[0];
export type Booking = ReturnType<typeof bookKiln>;
// #endregion
