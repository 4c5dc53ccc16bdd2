/* eslint-disable */
// Proves: If you add a third member with a `link`, add `link?: never` to both others. Otherwise a variable that holds an email and a link is accepted.
{
  type Grantee =
    | { email: string; group?: never }
    | { group: string; email?: never }
    | { link: string; email?: never; group?: never };
  const mixed = { email: "ivo@example.com", link: "x7" };
  const grantee: Grantee = mixed;
  console.log(Object.keys(grantee)); // => [ 'email', 'link' ]

  type Exclusive =
    | { email: string; group?: never; link?: never }
    | { group: string; email?: never; link?: never }
    | { link: string; email?: never; group?: never };
  // @ts-expect-error TS2322: refused once the others forbid link
  const refused: Exclusive = mixed;
}

// Proves: Narrow with `share.email !== undefined`. A truthiness test sends an empty email to the group's branch, where `share.group` is `undefined`.
{
  type Share = { email: string; group?: never } | { group: string; email?: never };
  const truthy = (share: Share) => (share.email ? share.email : share.group);
  //    ^? (share: Share) => string | undefined
  const compared = (share: Share) => (share.email !== undefined ? share.email : share.group);
  console.log([truthy({ email: "" }), compared({ email: "" })]); // => [ undefined, '' ]
}

// Proves: By default, `{ group: "finance", email: undefined }` is accepted, so do not narrow with `"email" in share`, after which `share.email` may still be `undefined`.
{
  type Share = { email: string; group?: never } | { group: string; email?: never };
  const emailOf = (share: Share) => ("email" in share ? share.email : "none");
  //    ^? (share: Share) => string | undefined
  console.log(emailOf({ group: "finance", email: undefined })); // => undefined
}

// Proves: To also accept an object with no email and no group, make both optional: `{ email?: string; group?: never }`, and likewise for the group.
{
  type Grantee = { email?: string; group?: never } | { group?: string; email?: never };
  const accepted: Grantee[] = [{}, { email: "ivo@example.com" }, { group: "finance" }];
  // @ts-expect-error TS2322: both are still refused
  const both: Grantee = { email: "ivo@example.com", group: "finance" };
}

// Proves: `Omit<Share, "document">` merges the members into one, which accepts both properties again. Build the smaller type from its parts, which here is just `Grantee`, or apply `Omit` to each member (`control-union-distribution`).
{
  type Grantee = { email: string; group?: never } | { group: string; email?: never };
  type Share = { document: string } & Grantee;
  type OmitEach<T, K extends keyof T> = T extends unknown ? Omit<T, K> : never;
  const both = { email: "ivo@example.com", group: "finance" };

  const merged: Omit<Share, "document"> = both;
  // @ts-expect-error TS2322: refused
  const part: Grantee = both;
  // @ts-expect-error TS2322: refused
  const each: OmitEach<Share, "document"> = both;
}

// Proves: Optional `never` refuses `null`. For a database row whose unused column is `null`, write `{ email: string; group: null } | { email: null; group: string }`.
{
  type Grantee = { email: string; group?: never } | { group: string; email?: never };
  // @ts-expect-error TS2322: null is not absence
  const refused: Grantee = { email: "ivo@example.com", group: null };

  type Row = { email: string; group: null } | { email: null; group: string };
  const row: Row = { email: "ivo@example.com", group: null };
  // @ts-expect-error TS2322: both are refused
  const both: Row = { email: "ivo@example.com", group: "finance" };
}

// Proves: To make two object types exclusive, declare `type Only<A, B> = A & { [K in Exclude<keyof B, keyof A>]?: never }` and write `Only<A, B> | Only<B, A>`. Keep the `Exclude`, or a key that both share, such as `document`, is forbidden too.
{
  type ByEmail = { document: string; email: string };
  type ByGroup = { document: string; group: string };
  type Only<A, B> = A & { [K in Exclude<keyof B, keyof A>]?: never };
  type Share = Only<ByEmail, ByGroup> | Only<ByGroup, ByEmail>;

  const valid = { document: "Budget", email: "ivo@example.com" };
  const accepted: Share[] = [valid, { document: "Budget", group: "finance" }];
  // @ts-expect-error TS2322: both are refused
  const both: Share = { ...valid, group: "finance" };

  type TooStrict<A, B> = A & { [K in keyof B]?: never };
  // @ts-expect-error TS2322: here the document is forbidden too
  const refused: TooStrict<ByEmail, ByGroup> = valid;
}

// Proves: The compiler sees only declared types. A value typed `{ email: string }` passes even if it also holds a group, and so does the result of `JSON.parse`.
{
  type Grantee = { email: string; group?: never } | { group: string; email?: never };
  const keysOf = (grantee: Grantee) => Object.keys(grantee);
  const both = { email: "ivo@example.com", group: "finance" };
  const narrower: { email: string } = both;
  console.log(keysOf(narrower)); // => [ 'email', 'group' ]
  console.log(keysOf(JSON.parse(JSON.stringify(both)))); // => [ 'email', 'group' ]
}

// Proves: If a property's type is just a type parameter `T`, or `unknown`, testing it for `undefined` does not narrow the union. Testing an array such as `T[]` does. So for `{ one: T; many?: never } | { many: T[]; one?: never }`, test `many`, or add a `kind` field.
{
  type Input<T> = { one: T; many?: never } | { many: T[]; one?: never };
  // @ts-expect-error TS2322: many may still be undefined
  const byOne = <T>(input: Input<T>): T[] => (input.one !== undefined ? [input.one] : input.many);
  const byMany = <T>(input: Input<T>): T[] => (input.many !== undefined ? input.many : [input.one]);

  // @ts-expect-error TS18048: the same for unknown
  const count = (input: Input<unknown>) => (input.one !== undefined ? 1 : input.many.length);

  type Tagged<T> = { kind: "one"; one: T } | { kind: "many"; many: T[] };
  const byKind = <T>(input: Tagged<T>): T[] => (input.kind === "one" ? [input.one] : input.many);
}

// Proves: If `A` or `B` is a union or has an index signature, `Only` can accept or refuse the wrong objects, so write the `?: never` properties yourself.
{
  type Only<A, B> = A & { [K in Exclude<keyof B, keyof A>]?: never };
  type Either<A, B> = Only<A, B> | Only<B, A>;
  const mixed = { link: "x7", email: "ivo@example.com" };
  const accepted: Either<{ link: string }, { email: string } | { group: string }> = mixed;
  // @ts-expect-error TS2322: every key is forbidden, even link
  const refused: Either<{ link: string }, Record<string, number>> = { link: "x7" };

  type Grantee =
    | { link: string; email?: never; group?: never }
    | { email: string; link?: never }
    | { group: string; link?: never };
  // @ts-expect-error TS2322: written out, the mix is refused
  const written: Grantee = mixed;
  type Quota = { link: string } | (Record<string, number> & { link?: never });
  const link: Quota = { link: "x7" };
}
