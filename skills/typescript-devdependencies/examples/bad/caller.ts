/* eslint-disable */
import { feeCents } from "./index.js";

// @ts-expect-error TS2345: refused in the library's repository, but not once it is installed
console.log(feeCents("two hours")); // => NaN
