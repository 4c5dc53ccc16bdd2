/* eslint-disable */
export function resetWhenIdle(reset: () => void): number {
  // @ts-expect-error TS2322: right in a browser, but Node's setTimeout returns a Timeout
  return setTimeout(reset, 60_000);
}
