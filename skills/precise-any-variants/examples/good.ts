/* eslint-disable */
function logged<Args extends unknown[], Result>(
  label: string,
  step: (...args: Args) => Result,
): (...args: Args) => Result {
  return (...args) => {
    console.log(label);
    return step(...args);
  };
}

const minify = logged("minify", (source: string) => source.trim());
//    ^? (source: string) => string
// @ts-expect-error TS2345: the step takes a string
minify({ source: "a = 1" }); // throws TypeError

const definedNames = (defines: object): string[] => Object.keys(defines);
console.log(definedNames({ DEV: true })); // => [ 'DEV' ]
// @ts-expect-error TS2345: a string is not an object
definedNames("DEV");
