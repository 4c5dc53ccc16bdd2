/* eslint-disable */
// tides 3.0.0
export function nextHighTide(port) {
  return { port, heightMetres: 4.2 };
}
