/* eslint-disable */
const { isFrost } = await import("./frost.ts"); // the port stays closed
console.log(isFrost({ celsius: -2 })); // => true
