/* eslint-disable */
// What `node dist/main.js` does.
await import("./main.js"); // throws Error: Cannot find module
export {};
