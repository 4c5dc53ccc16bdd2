/* eslint-disable */
// Proves: A destructuring default, `{ trialDays = 14 }`, replaces `undefined` but keeps `null`. Use `??`, which replaces both. Avoid `||`, which also replaces a deliberate `0`.
{
  function compare(input: { trialDays?: number | null }) {
    const { trialDays = 14 } = input;
    return [trialDays, input.trialDays ?? 14, input.trialDays || 14];
  }
  console.log(compare({})); // => [ 14, 14, 14 ]
  console.log(compare({ trialDays: null })); // => [ null, 14, 14 ]
  console.log(compare({ trialDays: 0 })); // => [ 0, 0, 14 ]
}

// Proves: `input.trialDays ??= 14` changes the caller's object but not its type, so the property is still optional when you return `input`. Return a new object instead.
{
  function inPlace(input: { trialDays?: number }) {
    input.trialDays ??= 14;
    return input;
  }
  const mine = {};
  const { trialDays } = inPlace(mine);
  //      ^? number | undefined
  console.log(mine); // => { trialDays: 14 }
  const resolve = (input: { trialDays?: number }) => ({ trialDays: input.trialDays ?? 14 });
  const plan = resolve({});
  //    ^? { trialDays: number; }
}

// Proves: `Required<T>` keeps `null`, and leaves the properties of nested objects optional. A spread does not merge nested objects either, so give each nested option its own default, as in `input.trial?.days ?? 14`.
{
  type Input = { coupon?: string | null; trial?: { days?: number } };
  const required: Required<Input> = { coupon: null, trial: {} };
  const input: Input = { trial: {} };
  console.log({ trial: { days: 14 }, ...input }); // => { trial: {} }
  console.log(input.trial?.days ?? 14); // => 14
}

// Proves: When a field has no sensible default but must not be forgotten, declare it as `coupon: string | undefined`, without the `?`. The compiler then requires the key, even when its value is `undefined`.
{
  type Plan = { coupon: string | undefined };
  const stated: Plan = { coupon: undefined };
  // @ts-expect-error TS2741: the key was forgotten
  const forgotten: Plan = {};
}

// Proves: Do not fill in defaults on a partial update, where a missing field means "leave unchanged" and a default would overwrite the stored value. Write `patch.trialDays === undefined ? stored.trialDays : patch.trialDays`. The spread `{ ...stored, ...patch }` lets an explicit `undefined` erase the value, and `??` ignores a `null` that is meant to clear it.
{
  const stored = { name: "Studio", trialDays: 30 };
  const patch: { name: string; trialDays?: number | null } = { name: "Atelier" };
  const resolved = { name: patch.name, trialDays: patch.trialDays ?? 14 };
  console.log({ ...stored, ...resolved }.trialDays); // => 14

  const spread = (update: typeof patch) => ({ ...stored, ...update }).trialDays;
  const kept = (update: typeof patch) =>
    update.trialDays === undefined ? stored.trialDays : update.trialDays;
  const explicit = { name: "Atelier", trialDays: undefined };
  console.log(spread(explicit), kept(explicit), kept(patch)); // => undefined 30 30
  const cleared: typeof patch = { name: "Atelier", trialDays: null };
  console.log(cleared.trialDays ?? stored.trialDays, kept(cleared)); // => 30 null
}

// Proves: If `null` is a choice of its own, such as "no trial", `??` would replace that choice too. Use the destructuring default there, and keep `| null` in the resolved type.
{
  type Input = { trialDays?: number | null };
  const noTrial: Input = { trialDays: null };
  const resolve = ({ trialDays = 14 }: Input): { trialDays: number | null } => ({ trialDays });
  console.log(noTrial.trialDays ?? 14); // => 14
  console.log(resolve(noTrial).trialDays, resolve({}).trialDays); // => null 14
}
