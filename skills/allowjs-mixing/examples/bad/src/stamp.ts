/* eslint-disable */
// @ts-expect-error TS7016: the compiler does not read JavaScript files
import { postageFor } from "./postage.js";

const postage = postageFor(120);
//    ^? any
console.log(`${postage.price}p`); // => undefinedp
