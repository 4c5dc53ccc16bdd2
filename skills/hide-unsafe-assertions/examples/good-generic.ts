/* eslint-disable */
function keyedBy<K extends string, V>(keys: readonly K[], make: (key: K) => V): Record<K, V> {
  const entries = keys.map((key) => [key, make(key)] as const);
  // oxlint-disable-next-line typescript/no-unsafe-type-assertion -- one entry for each key given
  return Object.fromEntries(entries) as Record<K, V>;
}

const unread = keyedBy(["inbox", "spam"], () => 0);
//    ^? Record<"inbox" | "spam", number>
