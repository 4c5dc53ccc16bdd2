/* eslint-disable */
// @types/tides 2.4.1
export function nextHighTide(port: string): { port: string; height: number };
