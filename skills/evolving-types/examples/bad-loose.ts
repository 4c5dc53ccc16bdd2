/* eslint-disable */
let output = [];
//  ^? never[]
// @ts-expect-error TS2345: nothing is assignable to never
output.push("A1");
