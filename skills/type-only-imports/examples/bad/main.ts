/* eslint-disable */
await import("./frost.ts"); // throws SyntaxError: does not provide an export named 'Reading'
await import("./label.ts"); // => Opening the serial port
