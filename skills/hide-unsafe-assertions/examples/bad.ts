/* eslint-disable */
// The result was meant to have the keys given. It was loosened until the body compiled.
function keyedBy(keys: readonly string[], make: () => unknown): Record<string, unknown> {
  return Object.fromEntries(keys.map((key) => [key, make()]));
}

type Folder = "inbox" | "spam" | "archive"; // archive is new

// So each caller asserts the keys, and nothing compares them with its list.
const unread = keyedBy(["inbox", "spam"], () => 0) as Record<Folder, number>;
console.log(unread.archive + 1); // => NaN
