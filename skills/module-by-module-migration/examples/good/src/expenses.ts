/* eslint-disable */
import { distance } from "./odometer.js";

// @ts-expect-error TS2561: the mistake shows as soon as this file is converted
distance({ start: 1200, end: 1240, purpose: "site visit" });

const leg = distance({ startKm: 1200, endKm: 1240, purpose: "site visit" });
console.log(`${leg.purpose}: ${leg.km} km`); // => site visit: 40 km
