/* eslint-disable */
function unique<T>(items: readonly T[]): T[] {
  return [...new Set(items)];
}

const stops = unique("leeds,york,leeds".split(","));
//    ^? string[]
console.log(stops[0]); // => leeds

// A format is checked at run time, where the data is.
const isDeliveryTime = (text: string) => /^([01]\d|2[0-3]):[0-5]\d$/.test(text);

console.log(isDeliveryTime("2026-07-01T08:30".slice(11))); // => true
console.log(isDeliveryTime("99:-1.5")); // => false
