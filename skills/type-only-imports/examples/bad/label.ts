/* eslint-disable */
// label.ts
import { type Reading } from "../sensors.ts"; // leaves import {} from "../sensors.ts"

export const label = (reading: Reading): string => `${reading.celsius} °C`;
