/* eslint-disable */
let skus = [];
//  ^? never[]
// @ts-expect-error TS2345: nothing is assignable to never
skus.push("A1");
