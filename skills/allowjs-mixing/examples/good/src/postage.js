/* eslint-disable */
export function postageFor(grams) {
  return { service: "standard", pence: grams > 100 ? 155 : 87 };
}
