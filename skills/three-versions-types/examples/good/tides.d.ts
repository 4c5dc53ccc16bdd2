/* eslint-disable */
// @types/tides 3.0.2
export function nextHighTide(port: string): { port: string; heightMetres: number };
