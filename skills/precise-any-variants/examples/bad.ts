/* eslint-disable */
function logged(label: string, step: Function) {
  return (...args: any[]) => {
    console.log(label);
    return step(...args);
  };
}

const minify = logged("minify", (source: string) => source.trim());
//    ^? (...args: any[]) => any
minify({ source: "a = 1" }); // throws TypeError

// {} is not "an object". It is everything but null and undefined.
const definedNames = (defines: {}): string[] => Object.keys(defines);
console.log(definedNames("DEV")); // => [ '0', '1', '2' ]
