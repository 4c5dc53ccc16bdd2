/* eslint-disable */
import { nextHighTide } from "./tides.js";

const tide = nextHighTide("Dover");
console.log(tide.height > 3 ? "Sail" : "Too shallow"); // => Too shallow
// @ts-expect-error TS2339: the name that works is the one refused
console.log(tide.heightMetres); // => 4.2
