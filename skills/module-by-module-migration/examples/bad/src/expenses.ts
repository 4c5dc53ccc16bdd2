/* eslint-disable */
import { distance } from "./odometer.js";

const leg = distance({ start: 1200, end: 1240, purpose: "site visit" });
//    ^? { km: number; purpose: any; }
console.log(`${leg.purpose}: ${leg.km} km`); // => site visit: NaN km
