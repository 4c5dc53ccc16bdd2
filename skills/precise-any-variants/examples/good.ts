/* eslint-disable */
function runCleanUps(steps: readonly (() => unknown)[]): void {
  for (const step of steps) step();
}

const removeFolder = (path: string) => console.log(`removed ${path.trim()}`);
runCleanUps([() => removeFolder("dist")]); // => removed dist
// @ts-expect-error TS2322: a step is given no arguments
const mistake = () => runCleanUps([removeFolder]);

// When an element comes back out, name its type.
const lastChunk = <T>(chunks: readonly T[]) => chunks.at(-1);
const chunk = lastChunk(["main.js"]);
//    ^? string | undefined

const definedNames = (defines: object): string[] => Object.keys(defines);
console.log(definedNames({ DEV: true })); // => [ 'DEV' ]
// @ts-expect-error TS2345: a string is not an object
definedNames("DEV");
