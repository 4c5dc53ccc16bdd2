/* eslint-disable */
import { ferryFare } from "./fares";

console.log(ferryFare(2, 1));
