/* eslint-disable */
function keyedBy<K extends string, V>(keys: readonly K[], make: () => V): Record<K, V> {
  const entries = keys.map((key) => [key, make()] as const);
  // oxlint-disable-next-line typescript/no-unsafe-type-assertion -- one entry for each key given
  return Object.fromEntries(entries) as Record<K, V>;
}

type Folder = "inbox" | "spam" | "archive";

const unread: Record<Folder, number> = keyedBy(["inbox", "spam", "archive"], () => 0);
console.log(unread.archive + 1); // => 1

// @ts-expect-error TS2741: callers are checked, so the missing folder is found
const flagged: Record<Folder, number> = keyedBy(["inbox", "spam"], () => 0);

// Still unsafe: this list's type allows three folders, but it holds one.
const synced: Folder[] = ["inbox"];
console.log(keyedBy(synced, () => 0).spam); // => undefined
//                                   ^? number
