/* eslint-disable */
const scores = [10, 0, undefined, 8];
const answered = scores.filter(Boolean);
//    ^? (number | undefined)[]
console.log(answered); // => [ 10, 8 ]
