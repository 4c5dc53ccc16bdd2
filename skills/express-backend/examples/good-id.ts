/* eslint-disable */
const readId = (text: string) =>
  /^(0|[1-9]\d{0,18})$/.test(text) && BigInt(text) < 2n ** 63n ? text : undefined;
console.log(readId("9007199254740993")); // => 9007199254740993
console.log(readId("1.5")); // => undefined
