/* eslint-disable */
import { nextHighTide } from "./tides.js";

const tide = nextHighTide("Dover");
console.log(tide.heightMetres > 3 ? "Sail" : "Too shallow"); // => Sail
// @ts-expect-error TS2339: each use of the old name is now found
const stale: unknown = tide.height;
