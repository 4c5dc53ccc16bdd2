/* eslint-disable */
// What `node dist/main.js` does.
await import("./main.js"); // throws Error: Cannot find package '@shared/chip.js'
