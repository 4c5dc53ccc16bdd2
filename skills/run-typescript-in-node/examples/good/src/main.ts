/* eslint-disable */
import { ferryFare } from "./fares.ts";

console.log(ferryFare(2, 1)); // => 27
