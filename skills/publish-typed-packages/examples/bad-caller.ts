/* eslint-disable */
import { checkDigit } from "./bad/src/index.js";

// @ts-expect-error TS2345: refused here, but not by a consumer who gets no types
console.log(checkDigit(400638133393)); // => 0
