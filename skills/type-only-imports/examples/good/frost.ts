/* eslint-disable */
import type { Reading } from "../sensors.ts";
export type { Reading } from "../sensors.ts"; // a re-export needs the keyword too

export const isFrost = (reading: Reading): boolean => reading.celsius <= 0;
