/* eslint-disable */
const kilobytes = (bytes) => bytes / 1024;
console.log(kilobytes("2 MB")); // => NaN

const flags: { outDir?: string } = { outDir: undefined };
console.log({ outDir: "dist", ...flags }.outDir); // => undefined

const loaders: Record<string, string[]> = { css: ["postcss"] };
loaders["svg"].push("svgo"); // throws TypeError
