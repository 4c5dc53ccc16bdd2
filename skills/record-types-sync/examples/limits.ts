/* eslint-disable */
// Proves: Loop over the table's keys, not the data's. `Object.keys(before)` lacks an optional field that is set only in `after`.
{
  type Membership = { role: string; network?: string };
  const table: Record<keyof Membership, boolean> = { role: true, network: true };
  const before: Membership = { role: "editor" };
  const after: Membership = { role: "editor", network: "office" };
  const changedAmong = (source: object) =>
    (Object.keys(source) as (keyof Membership)[]).filter((key) => before[key] !== after[key]);
  console.log(changedAmong(before), changedAmong(table)); // => [] [ 'network' ]
}

// Proves: `!==` treats an equal copy of an array, a date or a nested object as a change. For such fields, use a table of comparison functions, as the second good example does.
{
  const before = { teams: ["docs"], expires: new Date(0), address: { city: "Oslo" } };
  const after = structuredClone(before);
  const fields = ["teams", "expires", "address"] as const;
  console.log(fields.map((field) => before[field] !== after[field])); // => [ true, true, true ]

  type Membership = typeof before;
  const same: { [K in keyof Membership]: (a: Membership[K], b: Membership[K]) => boolean } = {
    teams: (a, b) => a.length === b.length && a.every((team, index) => team === b[index]),
    expires: (a, b) => a.getTime() === b.getTime(),
    address: (a, b) => a.city === b.city,
  };
  const isSame = <K extends keyof Membership>(key: K, a: Membership[K], b: Membership[K]) =>
    same[key](a, b);
  console.log(fields.every((key) => isSame(key, before[key], after[key]))); // => true
  // @ts-expect-error TS2345: without isSame, no value fits every function
  fields.every((key) => same[key](before[key], after[key]));
}

// Proves: `Record<keyof T, V>` requires an entry for optional fields too. The mapped type `{ [K in keyof T]: V }` lets them be skipped, unless you write `[K in keyof T]-?`, where `-?` makes each entry required.
{
  type Membership = { role: string; network?: string };
  // @ts-expect-error TS2741: network is required
  const record: Record<keyof Membership, boolean> = { role: true };
  const mapped: { [K in keyof Membership]: boolean } = { role: true };
  // @ts-expect-error TS2741: required again
  const strict: { [K in keyof Membership]-?: boolean } = { role: true };
}

// Proves: For a table of default values, use `Required<T>`. Do not use `Record<keyof T, T[keyof T]>`, which would accept a nickname as the default `role`.
{
  type Membership = { nickname: string; role?: "viewer" | "editor" };
  type Loose = Record<keyof Membership, Membership[keyof Membership]>;
  const swapped: Loose = { nickname: "viewer", role: "Noor" };
  // @ts-expect-error TS2322: not a role
  const refused: Required<Membership> = { nickname: "viewer", role: "Noor" };
  const defaults: Required<Membership> = { nickname: "Guest", role: "viewer" };
}

// Proves: `satisfies Record<keyof T, V>` reports a missing field as the annotation does. Casting the table with `as`, or wrapping its type in `Partial`, removes the check.
{
  type Table = Record<keyof { role: string; network?: string }, boolean>;
  // @ts-expect-error TS2741 (before 7: TS1360): network is missing
  const checked = { role: true } satisfies Table;
  const cast = { role: true } as Table;
  const partial: Partial<Table> = { role: true };
}

// Proves: The table covers only what `keyof T` lists. That leaves out the fields of nested objects, and the keys that only some members of a union have, so give each of those types its own table. If `T` has a string index signature, no key is required at all, so move the named fields to a type without one.
{
  type Member = { kind: "member"; address: { city: string } };
  type Guest = { kind: "guest"; host: string };
  const nested: Record<keyof Member, boolean> = { kind: true, address: true };
  const union: Record<keyof (Member | Guest), boolean> = { kind: true };
  // @ts-expect-error TS2741: its own table asks about host
  const guest: Record<keyof Guest, boolean> = { kind: true };

  type Open = { role: string; [extra: string]: string };
  const open: Record<keyof Open, boolean> = {};

  type Named = { role: string };
  // @ts-expect-error TS2741: required again
  const named: Record<keyof Named, boolean> = {};
}
