/* eslint-disable */
import { feeCents } from "./index.js";

// @ts-expect-error TS2345: refused here, but not in a project that installs the package
console.log(feeCents("two hours")); // => NaN
