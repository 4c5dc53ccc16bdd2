/* eslint-disable */
// Proves: Hiding a cast does not make it true: `keyedBy` promises every key that the list's type allows, even one that the list lacks. Given a plain `string[]`, `keyedBy` returns a `Record<string, number>`, which the compiler accepts as having every folder. If callers pass such lists, return `Partial<Record<K, V>>`.
{
  function keyedBy<K extends string, V>(keys: readonly K[], make: () => V) {
    return Object.fromEntries(keys.map((key) => [key, make()])) as Record<K, V>;
  }
  const synced: ("inbox" | "spam")[] = ["inbox"];
  keyedBy(synced, () => 0).spam.toFixed(); // throws TypeError
  const names: string[] = ["inbox"];
  const unread: Record<"inbox" | "spam", number> = keyedBy(names, () => 0);
  console.log(unread.spam); // => undefined

  const someOf = <K extends string>(keys: K[]): Partial<Record<K, number>> =>
    keyedBy(keys, () => 0);
  const spam = someOf(synced).spam;
  //    ^? number | undefined
  // @ts-expect-error TS2739: no folder is promised
  const refused: Record<"inbox" | "spam", number> = someOf(names);
}

// Proves: A cast checks nothing at run time, so no reason makes it safe for data from outside, such as parsed JSON. Validate such data inside the function. For a few fields, `typeof` and `in` tests narrow it with no cast (`prefer-unknown-over-any`).
{
  const body = '{ "unread": "3" }';
  console.log((JSON.parse(body) as { unread: number }).unread + 1); // => 31

  function unreadIn(data: unknown): number {
    const isObject = typeof data === "object" && data !== null;
    if (isObject && "unread" in data && typeof data.unread === "number") return data.unread;
    throw new Error("Malformed folder");
  }
  unreadIn(JSON.parse(body)); // throws Error: Malformed folder
}

// Proves: A type guard declared as `value is Mail` and an overload signature are assertions too: the compiler believes them even when the body checks or returns something else. Give those functions unit tests.
{
  type Mail = { id: number; subject: string };
  const isMail = (value: object): value is Mail => "id" in value;
  [{ id: 1 } as object].filter(isMail).map((mail) => mail.subject.trim()); // throws TypeError

  function subjectOf(id: number): string;
  function subjectOf(id: number): string | undefined {
    return undefined;
  }
  subjectOf(1).trim(); // throws TypeError
}

// Proves: A general `fetchJson<T>()` only hides the caller's cast, because the caller gets any `T` that it asks for. Return `unknown`, which makes each caller check the shape.
{
  const fetchJson = async <T>(): Promise<T> => JSON.parse("7");
  const subject = await fetchJson<string>();
  subject.trim(); // throws TypeError

  const fetchUnknown = async (): Promise<unknown> => JSON.parse("7");
  const reply = await fetchUnknown();
  // @ts-expect-error TS18046: it has to be checked first
  const read = () => reply.trim();
}
