/* eslint-disable */
import { postageFor } from "./postage.js";

export function stampText(grams: number): string {
  const postage = postageFor(grams);
  // @ts-expect-error TS2339: the result's type is inferred from the JavaScript
  postage.price;
  return `${postage.pence}p`;
}
