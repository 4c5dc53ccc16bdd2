/* eslint-disable */
export function resetWhenIdle(reset: () => void): number {
  return setTimeout(reset, 60_000);
}
// @ts-expect-error TS2591: the browser has no process
export const gallery = (): unknown => process.env.GALLERY;
