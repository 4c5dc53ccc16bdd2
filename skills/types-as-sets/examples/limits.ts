/* eslint-disable */
// Proves: A callback's parameter may accept more values than the expected type's parameter does, but not fewer. A callback that takes any `Channel` fits where a callback for the smaller `WebChannel` is wanted, and not the other way round.
{
  type WebChannel = "email" | "banner";
  type Channel = WebChannel | "push";
  const onAny = (channel: Channel) => {};
  const onWeb = (channel: WebChannel) => {};
  const fits: (channel: WebChannel) => void = onAny;
  // @ts-expect-error TS2322: onWeb cannot handle "push"
  const refused: (channel: Channel) => void = onWeb;
}

// Proves: `&` cannot replace or widen a property, because it keeps only the values that both sides allow. To replace a property of a plain object type, remove it first: `Omit<Recipient, "address"> & { address: string | null }` (`dry-types` says where `Omit` stops working).
{
  type Recipient = { address: string };
  type Intersected = (Recipient & { address: string | null })["address"];
  //   ^? string
  const replaced: Omit<Recipient, "address"> & { address: string | null } = { address: null };
}

// Proves: A union does not mean "exactly one of". An object with both `address` and `quietFrom` is a valid `Recipient | QuietHours` (`exclusive-or-properties` shows how to forbid that).
{
  const both: { address: string } | { quietFrom: number } = { address: "Elm St", quietFrom: 22 };
  console.log(Object.keys(both)); // => [ 'address', 'quietFrom' ]
}

// Proves: `Exclude<string, "push">` is still `string`, and still accepts `"push"`. `Exclude` only drops whole members of a union, so use it on a list of strings such as `"email" | "push"`.
{
  type NotPush = Exclude<string, "push">;
  //   ^? string
  const channel: NotPush = "push";
  type Web = Exclude<"email" | "push", "push">;
  //   ^? "email"
}

// Proves: `any` does not behave like a set: it accepts every value, yet is assignable to every type except `never`. For "any value at all", write `unknown`.
{
  const anything: any = 22;
  const text: string = anything;
  // @ts-expect-error TS2322: the one exception
  const nothing: never = anything;
  const everything: unknown = 22;
  // @ts-expect-error TS2322: the set of all values is no subset of string
  const refused: string = everything;
}

// Proves: The compiler accepts a `WebChannel[]` as a `Channel[]`, so a function that takes `Channel[]` can add `"push"` to your web channels. Type that parameter as `readonly Channel[]`, which cannot be added to.
{
  type WebChannel = "email" | "banner";
  type Channel = WebChannel | "push";
  const web: WebChannel[] = [];
  const addPush = (channels: Channel[]) => channels.push("push");
  addPush(web);
  console.log(web); // => [ 'push' ]
  // @ts-expect-error TS2339: a readonly array has no push
  const safe = (channels: readonly Channel[]) => channels.push("push");
}

// Proves: An interface method `send(to: Channel): void` accepts an implementation that handles only `WebChannel`, which is unsafe. Declare it as a property, `send: (to: Channel) => void`, to have that refused (`soundness-traps`).
{
  type WebChannel = "email" | "banner";
  type Channel = WebChannel | "push";
  const widths = { email: 600, banner: 728 };
  const webOnly = { send: (to: WebChannel) => widths[to].toFixed() };
  interface WithMethod {
    send(to: Channel): void;
  }
  const accepted: WithMethod = webOnly;
  accepted.send("push"); // throws TypeError

  interface WithProperty {
    send: (to: Channel) => void;
  }
  // @ts-expect-error TS2322: webOnly cannot handle "push"
  const refused: WithProperty = webOnly;
}

// Proves: Checking `delivery.channel` narrows that property, but not the `delivery` object, which the target type still refuses. After the check, pass a copy: `{ ...delivery, channel: delivery.channel }`.
{
  type Draft = { delivery: { channel: "email" | "push" } };
  type Digest = { delivery: { channel: "email" } };
  function toDigest(draft: Draft): Digest {
    const { delivery } = draft;
    if (delivery.channel === "push") throw new Error("A digest cannot be pushed");
    // @ts-expect-error TS2322: the object still has its declared type
    const refused: Digest["delivery"] = delivery;
    return { ...draft, delivery: { ...delivery, channel: delivery.channel } };
  }
}
