/* eslint-disable */
const scores = [10, 0, undefined, 8];
const answered = scores.filter((score) => score !== undefined);
//    ^? number[]
console.log(answered); // => [ 10, 0, 8 ]
