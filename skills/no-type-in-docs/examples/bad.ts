/* eslint-disable */
/**
 * Does not modify its input.
 * @param {number[]} delays An array of numbers.
 * @returns {number} The shortest delay, or 0 if there is none.
 */
function firstRetry(delays: number[]) {
  return delays.sort((a, b) => a - b)[0];
}

// Hours to wait after each failed subscription charge.
const schedule = [24, 72, 48];
const failedAt = Date.parse("2026-06-01T00:00Z");

// Nothing in the signature says hours, so the card is charged again after 24 ms.
const retryAt = new Date(failedAt + (firstRetry(schedule) ?? 0));
console.log(retryAt.toISOString()); // => 2026-06-01T00:00:00.024Z

// Both promises in the comment are out of date.
console.log(schedule.join()); // => 24,48,72
console.log(firstRetry([])); // => undefined
