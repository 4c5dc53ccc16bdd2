/* eslint-disable */
import { checkDigit } from "./good/src/index.js";

console.log(checkDigit("400638133393")); // => 1
