/* eslint-disable */
import { stampText } from "./stamp.js";

console.log(stampText(120)); // => 155p
