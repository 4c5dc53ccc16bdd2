/* eslint-disable */
export interface CueOptions {
  /**
   * SubRip files need a comma before the milliseconds.
   * @defaultValue `"."`, as in WebVTT
   */
  separator?: "." | ",";
}

/**
 * Formats a subtitle's position as `hh:mm:ss.mmm`.
 *
 * @param offsetMs - Counted from the first frame, not from the last cue.
 * @throws A `RangeError` if the offset is negative, or a day or more.
 */
export function formatCueTime(offsetMs: number, options: CueOptions = {}): string {
  if (offsetMs < 0 || offsetMs >= 86_400_000) throw new RangeError("Offset out of range");
  const time = new Date(offsetMs).toISOString().slice(11, 23);
  return time.replace(".", options.separator ?? ".");
}

/** @deprecated Wraps round after an hour. Use {@link formatCueTime}. */
export function cueTime(offsetMs: number): string {
  return formatCueTime(offsetMs).slice(3);
}

console.log(formatCueTime(3_605_000)); // => 01:00:05.000
