/* eslint-disable */
import initials from "./vendor/initials.cjs";
import slug from "./vendor/slug.cjs";

// @ts-expect-error TS2349: the compiler is right, slug is { default: function }
slug("Ada Byron"); // throws TypeError: slug is not a function

// @ts-expect-error TS2349: the same error, but here the declaration is wrong
console.log(initials("Ada Byron")); // => AB

// So the obvious fix compiles, and crashes.
initials.default("Ada Byron"); // throws TypeError: initials.default is not a function
