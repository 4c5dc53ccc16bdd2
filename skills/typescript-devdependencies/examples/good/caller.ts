/* eslint-disable */
import { feeCents } from "./index.js";

console.log(feeCents("2 hours")); // => 500
// @ts-expect-error TS2345: refused here, and in a project that installs the package
const misspelled = () => feeCents("two hours");
