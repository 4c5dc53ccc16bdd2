/* eslint-disable */
// Proves: At run time a branded id or unit is an ordinary string or number, with no brand to read. Check it again when it comes back from JSON or a database.
{
  type ChannelId = string & { readonly brand: { ChannelId: true } };
  const isChannelId = (text: string): text is ChannelId => /^C\d+$/.test(text);
  const id = "C042" as ChannelId;
  console.log(typeof id, id.brand, JSON.stringify(id)); // => string undefined "C042"

  const stored: string = JSON.parse(JSON.stringify(id));
  // @ts-expect-error TS2322: a plain string again
  const unchecked: ChannelId = stored;
  const checked: ChannelId | undefined = isChannelId(stored) ? stored : undefined;
}

// Proves: Operations drop the brand: `id.trim()` is a `string`, and a sum is a `number`. Adding seconds to milliseconds, or comparing them with `<`, still compiles. Do such arithmetic in a function that takes and returns `Seconds`.
{
  type Brand<T, Name extends string> = T & { readonly brand: Record<Name, true> };
  const id = "C042" as Brand<string, "ChannelId">;
  const seconds = 60 as Brand<number, "Seconds">;
  const millis = 500 as Brand<number, "Millis">;
  const results = { trimmed: id.trim(), sum: seconds + millis };
  //    ^? { trimmed: string; sum: number; }
  console.log(seconds < millis); // => true

  type Seconds = Brand<number, "Seconds">;
  const addSeconds = (a: Seconds, b: Seconds) => (a + b) as Seconds;
  const total: Seconds = addSeconds(seconds, seconds);
  // @ts-expect-error TS2345: now the mix-up is refused
  addSeconds(seconds, millis);
}

// Proves: Declare `Brand` once and import it. Each `unique symbol` is distinct, so ids made with two copies of `Brand` do not fit each other.
declare const ourBrand: unique symbol;
declare const theirBrand: unique symbol;
{
  type Ours = string & { readonly [ourBrand]: Record<"ChannelId", true> };
  type Theirs = string & { readonly [theirBrand]: Record<"ChannelId", true> };
  // @ts-expect-error TS2322: the same name under another symbol
  const convert = (id: Ours): Theirs => id;
}

// Proves: Keep `null` outside the brand, as in `ChannelId | null`. `Brand<string | null, "ChannelId">` silently drops the `null`.
{
  type Brand<T, Name extends string> = T & { readonly brand: Record<Name, true> };
  const outside: Brand<string, "ChannelId"> | null = null;
  // @ts-expect-error TS2322: null cannot have a property
  const inside: Brand<string | null, "ChannelId"> = null;
}

// Proves: A brand only stops accidents. `as` and `any` get past it, and a check such as `isChannelId` brands bad values if it tests too little.
{
  type ChannelId = string & { readonly brand: { ChannelId: true } };
  const cast = "M917" as ChannelId;
  const parsed: ChannelId = JSON.parse('"M917"');
  const isChannelId = (text: string): text is ChannelId => text !== "";
  const guarded: ChannelId[] = ["M917"].filter(isChannelId);
  console.log(cast, parsed, guarded); // => M917 M917 [ 'M917' ]
}

// Proves: An object can be branded too, as in `type ValidRange = Brand<{ start: number; end: number }, "ValidRange">`. The brand survives both `range.end = 0` and `{ ...range, end: 0 }`, so check the range again after any change.
declare const checked: unique symbol;
{
  type ValidRange = { start: number; end: number } & { readonly [checked]: { ValidRange: true } };
  const isValid = (range: { start: number; end: number }) => range.start <= range.end;
  const range = { start: 1, end: 5 } as ValidRange;
  const edited: ValidRange = { ...range, end: 0 };
  console.log(isValid(edited)); // => false

  range.end = 0;
  const mutated: ValidRange = range;
  console.log(isValid(mutated)); // => false
}

// Proves: A computed key is not checked. If `topics` is a `Record<ChannelId, string>`, `{ ...topics, [member]: "Hi" }` compiles as that type too, although `member` is a `MemberId`. Use a `Map<ChannelId, string>`, which refuses the wrong id.
{
  type Brand<T, Name extends string> = T & { readonly brand: Record<Name, true> };
  type ChannelId = Brand<string, "ChannelId">;
  const member = "M917" as Brand<string, "MemberId">;
  const topics: Record<ChannelId, string> = {};
  const updated: Record<ChannelId, string> = { ...topics, [member]: "Hi" };
  console.log(updated); // => { M917: 'Hi' }
  // @ts-expect-error TS2345: not a channel's id
  new Map<ChannelId, string>().set(member, "Hi");
}
