/* eslint-disable */
const readId = (text: string) => parseInt(text, 10);
console.log(readId("9007199254740993")); // => 9007199254740992
console.log(readId("1.5")); // => 1
