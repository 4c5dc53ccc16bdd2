/* eslint-disable */
function runCleanUps(steps: Function[]): void {
  for (const step of steps) step();
}

const removeFolder = (path: string) => console.log(`removed ${path.trim()}`);
runCleanUps([removeFolder]); // throws TypeError

// any[] takes any array, and hands back any.
const lastChunk = (chunks: any[]) => chunks.at(-1);
const chunk = lastChunk(["main.js"]);
//    ^? any

// {} is not "an object". It is everything but null and undefined.
const definedNames = (defines: {}): string[] => Object.keys(defines);
console.log(definedNames("DEV")); // => [ '0', '1', '2' ]
