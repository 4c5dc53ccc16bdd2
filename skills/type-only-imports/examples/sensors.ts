/* eslint-disable */
// sensors.ts
export interface Reading {
  celsius: number;
}
console.log("Opening the serial port");
