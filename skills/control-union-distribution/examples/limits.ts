/* eslint-disable */
// Proves: A conditional type distributes only when a type parameter stands alone to the left of `extends`, so `T[] extends …` does not.
// Proves: An alias for a union is not a type parameter, so with `type Id = string | number`, `Id extends string ? … : …` does not distribute. To test each member of `Id`, pass it to a generic helper, as in `EachIsText<Id>`.
{
  type Id = string | number;
  type Each<T> = T extends string ? "yes" : "no";
  type Wrapped<T> = T[] extends string[] ? "yes" : "no";
  type Inlined = Id extends string ? "yes" : "no";
  type Answers = [Each<Id>, Wrapped<Id>, Inlined];
  //   ^? ["no" | "yes", "no", "no"]
}

// Proves: Brackets are wrong when the members need different branches. `[T] extends [readonly unknown[]] ? T : T[]` turns `string | string[]` into `(string | string[])[]`, where the good example's `AsList` gives `string[]`.
{
  type Bracketed<T> = [T] extends [readonly unknown[]] ? T : T[];
  type Nested = Bracketed<string | string[]>;
  //   ^? (string | string[])[]
  type ItemOf<T> = T extends readonly (infer Item)[] ? Item : T;
  type Flat = ItemOf<string | string[]>[];
  //   ^? string[]
}

// Proves: `keyof T` in `OmitEach` allows only the keys that all members share. To drop a key that just some members have, write `K extends PropertyKey` instead. That built-in type allows any key, so a misspelt key is no longer caught.
{
  type Message = { kind: "text"; body: string } | { kind: "image" };
  type OmitEach<T, K extends keyof T> = T extends unknown ? Omit<T, K> : never;
  // @ts-expect-error TS2344: an image has no body
  type Refused = OmitEach<Message, "body">;
  type OmitAny<T, K extends PropertyKey> = T extends unknown ? Omit<T, K> : never;
  type Dropped = keyof Extract<OmitAny<Message, "body">, { kind: "text" }>;
  //   ^? "kind"
  type Misspelt = OmitAny<Message, "bdoy">;
}

// Proves: On a type with `[key: string]: …`, `Omit` and `OmitEach` lose every declared field, not only those that you omit. For such a type, replace the whole right side of `OmitEach` with `{ [P in keyof T as Exclude<P, K>]: T[P] }`. That form drops only the keys in `K`, and distributes without a condition.
{
  type Text = { id: string; kind: "text"; [extra: string]: unknown };
  type OmitEach<T, K extends keyof T> = T extends unknown ? Omit<T, K> : never;
  type Erased = OmitEach<Text, "id">["kind"];
  //   ^? unknown
  type Without<T, K extends keyof T> = { [P in keyof T as Exclude<P, K>]: T[P] };
  type Kept = Without<Text, "id">["kind"];
  //   ^? "text"
  type Left = keyof Without<{ id: string; body: string }, "id">;
  //   ^? "body"
  type Unsent = Without<{ id: string; body: string } | { id: string; url: string }, "id">;
  // @ts-expect-error TS2322: each member keeps its own field
  const empty: Unsent = {};
}

// Proves: Inside a generic function the compiler cannot work out `OmitEach<M, "id">` or `AsList<T>`, so it can refuse a correct `return` (TS2322). Take the concrete union as the parameter, or cast once (`hide-unsafe-assertions`).
{
  type OmitEach<T, K extends keyof T> = T extends unknown ? Omit<T, K> : never;
  // @ts-expect-error TS2322: M is not known yet
  const generic = <M extends { id: string }>({ id, ...rest }: M): OmitEach<M, "id"> => rest;
  type Message = { id: string; body: string } | { id: string; url: string };
  const concrete = ({ id, ...rest }: Message): OmitEach<Message, "id"> => rest;
  const cast = <M extends { id: string }>({ id, ...rest }: M) => rest as OmitEach<M, "id">;

  type AsList<T> = (T extends readonly (infer Item)[] ? Item : T)[];
  // @ts-expect-error TS2322: nor is T
  const asList = <T>(value: T): AsList<T> => (Array.isArray(value) ? value : [value]);
}

// Proves: `Exclude`, `Extract`, `Partial` and `Readonly` already distribute, and need no wrapper.
{
  type Message = { body: string } | { url: string };
  type Rest = [Exclude<Message, { url: string }>, Extract<Message, { url: string }>];
  //   ^? [{ body: string; }, { url: string; }]
  type Draft = Partial<Message>;
  //   ^? Partial<{ body: string; }> | Partial<{ url: string; }>
  type Frozen = Readonly<Message>;
  //   ^? Readonly<{ body: string; }> | Readonly<{ url: string; }>
}

// Proves: Against a test such as `T extends string`, `any` takes both branches: `EachIsText<any>` is `"yes" | "no"`. In brackets it takes only the true branch, so `AllText<any>` is `"yes"`.
{
  type EachIsText<T> = T extends string ? "yes" : "no";
  type Both = EachIsText<any>;
  //   ^? "no" | "yes"
  type AllText<T> = [T] extends [string] ? "yes" : "no";
  type One = AllText<any>;
  //   ^? "yes"
}

// Proves: Keep `null` and `undefined` outside the helper, as in `OmitEach<Message, "id"> | null`. Passed in, they leave no shared key (TS2344), and the `PropertyKey` version turns them into `{}`, which accepts even a number.
{
  type Message = { id: string; body: string } | { id: string; url: string };
  type OmitEach<T, K extends keyof T> = T extends unknown ? Omit<T, K> : never;
  const outside: OmitEach<Message, "id"> | null = null;
  // @ts-expect-error TS2344: null has no id
  type Inside = OmitEach<Message | null, "id">;
  type OmitAny<T, K extends PropertyKey> = T extends unknown ? Omit<T, K> : never;
  const fromNull: OmitAny<Message | null, "id"> = 5;
  const fromUndefined: OmitAny<Message | undefined, "id"> = 5;
}
