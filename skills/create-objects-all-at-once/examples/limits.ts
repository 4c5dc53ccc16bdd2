/* eslint-disable */
// Proves: A misspelt optional property inside a spread compiles: `...(offsite && { regoin: "eu" })`. Put `satisfies Partial<BackupJob>` on the inner literal to catch it.
{
  type BackupJob = { source: string; region?: string };
  const silent = (offsite: boolean): BackupJob => ({
    source: "/srv",
    ...(offsite && { regoin: "eu" }),
  });
  const checked = (offsite: boolean): BackupJob => ({
    source: "/srv",
    // @ts-expect-error TS2561: no such property
    ...(offsite && ({ regoin: "eu" } satisfies Partial<BackupJob>)),
  });
}

// Proves: `...(retries && { retries })` leaves the property out when `retries` is zero. Write `...(retries !== undefined && { retries })`.
{
  const truthy = (retries?: number) => ({ ...(retries && { retries }) });
  const compared = (retries?: number) => ({ ...(retries !== undefined && { retries }) });
  console.log(truthy(0), compared(0)); // => {} { retries: 0 }
}

// Proves: After `...(offsite && { region, bucket })`, both properties are optional, and the compiler does not know that they come together. Once you have checked `region`, `bucket` is still possibly `undefined`. Nest them, as in `...(offsite && { remote: { region, bucket } })`, and check `remote`.
{
  function plan(offsite: boolean) {
    const flat = { source: "/srv", ...(offsite && { region: "eu", bucket: "b1" }) };
    // @ts-expect-error TS18048: region says nothing about bucket
    if (flat.region !== undefined) flat.bucket.trim();

    const nested = { source: "/srv", ...(offsite && { remote: { region: "eu", bucket: "b1" } }) };
    if (nested.remote) nested.remote.bucket.trim();
  }
}

// Proves: In `{ ...defaults, ...overrides }`, an optional override that is explicitly `undefined` erases the default, yet the result's type has no `undefined`. Write `keepDays: overrides.keepDays ?? 7` for such a field (`limit-optional-properties`).
{
  const defaults = { keepDays: 7 };
  const overrides: { keepDays?: number } = { keepDays: undefined };
  const merged = { ...defaults, ...overrides };
  //    ^? { keepDays: number; }
  console.log(merged); // => { keepDays: undefined }
  console.log({ keepDays: overrides.keepDays ?? 7 }); // => { keepDays: 7 }
}

// Proves: Spread only plain data, because a class instance loses the methods and getters on its prototype. The copy is one level deep, so nested objects stay shared.
{
  class Job {
    paths = ["/srv"];
    get count() {
      return this.paths.length;
    }
    run() {}
  }
  const job = new Job();
  const copy = { ...job };
  console.log(copy.paths === job.paths, "run" in copy, "count" in copy); // => true false false
}

// Proves: `Object.assign` and `Partial` are no way around the rule. `Object.assign(job, extra)` neither changes the type of `job` nor checks `extra` against it, and a `Partial<T>` does not become a `T` when you assign every field.
{
  type Job = { keepDays: number };
  const job: Job = { keepDays: 7 };
  Object.assign(job, { keepDays: "forever", region: "eu" });
  console.log(job.keepDays); // => forever
  // @ts-expect-error TS2339: the type did not grow
  job.region;

  const draft: Partial<Job> = {};
  draft.keepDays = 7;
  // @ts-expect-error TS2322: still a Partial
  const done: Job = draft;
}

// Proves: A lookup whose keys come from data may start empty, but make it a `Map`. Counting words into a `Record<string, number>` goes wrong on "constructor", which `{}` inherits (`index-signature-alternatives`).
{
  const word: string = "constructor";
  const record: Record<string, number> = {};
  record[word] = (record[word] ?? 0) + 1;
  console.log(record[word]); // => function Object() { [native code] }1

  const counts = new Map<string, number>();
  counts.set(word, (counts.get(word) ?? 0) + 1);
  console.log(counts.get(word)); // => 1
}

// Proves: In a function with a type parameter `T extends BackupJob`, still write `satisfies Partial<BackupJob>`. `Partial<T>` refuses even a correct literal, because `T` could allow fewer values.
{
  type BackupJob = { source: string; region?: string };
  function moved<T extends BackupJob>(job: T, offsite: boolean) {
    // @ts-expect-error TS1360: the caller's T may allow fewer regions
    const refused = { ...job, ...(offsite && ({ region: "eu" } satisfies Partial<T>)) };
    return { ...job, ...(offsite && ({ region: "eu" } satisfies Partial<BackupJob>)) };
  }
}

// Proves: If `null` is a valid override, which `??` would replace, write `const { keepDays = 7 } = overrides` instead.
{
  const overrides: { keepDays?: number | null } = { keepDays: null };
  const { keepDays = 7 } = overrides;
  console.log(overrides.keepDays ?? 7, keepDays); // => 7 null
}
