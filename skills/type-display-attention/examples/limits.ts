/* eslint-disable */
type Expand<T> = { [K in keyof T]: T[K] } & {};

// Proves: The `& {}` is needed. With the mapping alone, a variable shows as `Expand<…>` around the same helpers.
{
  type Expand<T> = { [K in keyof T]: T[K] };
  const hidden: Expand<Pick<URL, "host">>[] = [];
  //    ^? Expand<Pick<URL, "host">>[]
  type Shown<T> = { [K in keyof T]: T[K] } & {};
  const shown: Shown<Pick<URL, "host">>[] = [];
  //    ^? { host: string; }[]
}

// Proves: `Expand` drops call and construct signatures, so a function or a class constructor can no longer be called. If a helper type may be given either, use `type ExpandData<T> = T extends CallableFunction | NewableFunction ? T : Expand<T>`, which leaves both alone.
{
  // @ts-expect-error TS2349: no call signature
  const call = (report: Expand<() => void>) => report();
  // @ts-expect-error TS2351: no construct signature
  const build = (Upload: Expand<new () => object>) => new Upload();
  type ExpandData<T> = T extends CallableFunction | NewableFunction ? T : Expand<T>;
  type Kept = [ExpandData<() => void>, ExpandData<new () => object>];
  //   ^? [() => void, new () => object]
}

// Proves: Do not use `ExpandData` as the return type of a generic function such as `merge<A, B>(a: A, b: B)`. The compiler cannot choose a branch while `A` and `B` are unknown, so it refuses `return { ...a, ...b }` (TS2322). Use `Expand<A & B>`, and pass only plain objects that agree on their shared keys: a key that is a number in `a` and a string in `b` becomes `never`.
{
  type ExpandData<T> = T extends CallableFunction | NewableFunction ? T : Expand<T>;
  // @ts-expect-error TS2322: the condition cannot be decided yet
  const refused = <A, B>(a: A, b: B): ExpandData<A & B> => ({ ...a, ...b });
  const merge = <A, B>(a: A, b: B): Expand<A & B> => ({ ...a, ...b });
  const merged = merge({ size: 1, retries: 3 }, { size: 2 });
  //    ^? { retries: number; size: number; }
  const clashed = merge({ size: 1 }, { size: "1 kB" });
  //    ^? { size: never; }
}

// Proves: Do not expand an instance of a class with private members, or a branded string such as `string & { brand: "Id" }`. The result is no longer assignable to the class, or to `string`.
{
  class Upload {
    private attempts = 0;
    bucket = "photos";
  }
  // @ts-expect-error TS2741: attempts is gone
  const upload = (expanded: Expand<Upload>): Upload => expanded;
  // @ts-expect-error TS2322: only a list of string's members is left
  const text = (id: Expand<string & { brand: "UploadId" }>): string => id;
}

// Proves: Keep `Expand` shallow. A recursive version also rewrites nested values, and leaves a `Date` with methods that cannot be called.
{
  type ExpandDeep<T> = { [K in keyof T]: ExpandDeep<T[K]> } & {};
  // @ts-expect-error TS2349: getTime has become {}
  const deep = (upload: ExpandDeep<{ at: Date }>) => upload.at.getTime();
  const shallow = (upload: Expand<{ at: Date }>) => upload.at.getTime();
}

// Proves: `WithDefaults` is built on `Omit`, so for a union it keeps only the properties that all members share. If `T` has `[key: string]: …`, it loses every declared property except `K`. For either kind of type, define it as `Expand<T & Required<Pick<T, K>>>`, with no `Omit`.
{
  type WithDefaults<T, K extends keyof T> = Expand<Omit<T, K> & Required<Pick<T, K>>>;
  type Source = { path: string; retries?: number } | { url: string; retries?: number };
  type Ready = WithDefaults<Source, "retries">;
  //   ^? { retries: number; }
  type Open = { bucket: string; retries?: number; [extra: string]: unknown };
  type Bucket = WithDefaults<Open, "retries">["bucket"];
  //   ^? unknown

  type Filled<T, K extends keyof T> = Expand<T & Required<Pick<T, K>>>;
  type Each = Filled<Source, "retries">;
  //   ^? { path: string; retries: number; } | { url: string; retries: number; }
  type Named = [Filled<Open, "retries">["bucket"], Filled<Open, "retries">["retries"]];
  //   ^? [string, number]
}
