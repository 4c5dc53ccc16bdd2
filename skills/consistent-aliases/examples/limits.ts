/* eslint-disable */
// Proves: A `const` is a snapshot, and does not see a later assignment to the property. To get the new value, read the property again. To change the object, assign to the property, not to a `let` copy.
{
  const train = { platform: "4b" };
  const { platform } = train;
  train.platform = "7";
  console.log(platform); // => 4b

  let copy = train.platform;
  copy = "9";
  console.log(train.platform); // => 7
}

// Proves: Copy the value that you check, not the object that holds it. After `const { train } = trip`, a check on `train.platform` is still a check on a property, and is forgotten inside a callback.
{
  function announce(trip: { train: { platform?: string } }) {
    const { train } = trip;
    // @ts-expect-error TS18048: train is a const, but platform is a property
    if (train.platform !== undefined) [1].map(() => train.platform.trim());

    const { platform } = trip.train;
    if (platform !== undefined) [1].map(() => platform.trim());
  }
}

// Proves: After `job.state = "idle"; step(job)`, the compiler still believes that the state is `"idle"`. It refuses `job.state === "done"` (TS2367), and copying the state to a `const` does not help. Compare in a helper, where `state` has its full declared type: `const isDone = (job: Job): boolean => job.state === "done"`.
{
  type Job = { state: "idle" | "done" };
  const step = (job: Job) => (job.state = "done");
  const job: Job = { state: "idle" };

  job.state = "idle";
  step(job);
  // @ts-expect-error TS2367: still narrowed to "idle"
  console.log(job.state === "done"); // => true
  const copy: Job["state"] = job.state;
  // @ts-expect-error TS2367: and so is the copy
  console.log(copy === "done"); // => true

  const isDone = (job: Job): boolean => job.state === "done";
  console.log(isDone(job)); // => true
}

// Proves: Do not copy a method out of its object. `const { flush } = sink; flush()` compiles, but runs without its `this`. For an optional method, write `sink.flush?.()`.
{
  const sink: { lines: string[]; flush?(): number } = {
    lines: ["a"],
    flush() {
      return this.lines.length;
    },
  };
  const { flush } = sink;
  if (flush) flush(); // throws TypeError
  console.log(sink.flush?.()); // => 1
}

// Proves: A `const` loses its narrowing inside a nested `function` declaration, which is hoisted and could run before the check. Use an arrow function.
{
  function announce(train: { platform?: string }) {
    const { platform } = train;
    if (platform === undefined) return;
    function declared() {
      // @ts-expect-error TS18048: the check does not reach here
      return platform.toUpperCase();
    }
    const arrow = () => platform.toUpperCase();
  }
}

// Proves: After `const isSet = platform !== undefined`, a later `if (isSet)` narrows the `const` named `platform`. The same does not work for a writable property such as `train.platform`, or if you annotate `isSet` as `boolean`. In those cases, write the comparison in the `if` itself.
{
  function announce(train: { platform?: string }) {
    const { platform } = train;
    const isSet = platform !== undefined;
    if (isSet) platform.trim();

    const hasProperty = train.platform !== undefined;
    // @ts-expect-error TS18048: a writable property
    if (hasProperty) train.platform.trim();
    if (train.platform !== undefined) train.platform.trim();

    const annotated: boolean = platform !== undefined;
    // @ts-expect-error TS18048: the annotation hides the condition
    if (annotated) platform.trim();
    if (platform !== undefined) platform.trim();
  }
}

// Proves: Suppose that `event` has the type `{ kind: "delay"; value: number } | { kind: "platform"; value: string }`. After `const { kind, value } = event`, checking `kind` narrows `value`. With `let`, with `{ kind, ...rest }` or with a default such as `value = 0`, that link is lost, so check `event.kind` before you destructure (`tagged-unions`).
{
  type Update = { kind: "delay"; value: number } | { kind: "platform"; value: string };
  function together(event: Update) {
    const { kind, value } = event;
    if (kind === "delay") value.toFixed();
  }
  function withLet(event: Update) {
    let { kind, value } = event;
    // @ts-expect-error TS2339: still string | number
    if (kind === "delay") value.toFixed();
  }
  function withRest(event: Update) {
    const { kind, ...rest } = event;
    // @ts-expect-error TS2339: still string | number
    if (kind === "delay") rest.value.toFixed();
  }
  function withDefault(event: Update) {
    const { kind, value = 0 } = event;
    // @ts-expect-error TS2339: still string | number
    if (kind === "delay") value.toFixed();
  }

  function checkedFirst(event: Update) {
    if (event.kind !== "delay") return;
    let { value } = event;
    const { kind, ...rest } = event;
    value.toFixed() + rest.value.toFixed();
  }
}

// Proves: Checking `rows[i]` does not narrow it when `i` is reassigned, as in an `i++` loop. Read `const row = rows[i]` and check that.
{
  const rows = ["Leeds", undefined];
  for (let i = 0; i < rows.length; i++) {
    // @ts-expect-error TS2532: i changes
    if (rows[i] !== undefined) rows[i].trim();

    const row = rows[i];
    if (row !== undefined) console.log(row.trim()); // => Leeds
  }
}

// Proves: Keep the `: boolean`, or a `Job` that is a union of object types can become `never` inside `if (isDone(job))`.
{
  type Job = { id: number; state: "idle" } | { id: number; state: "done" };
  const inferred = (job: Job) => job.state === "done";
  const isDone = (job: Job): boolean => job.state === "done";
  function run(job: Job, step: (job: Job) => void) {
    if (job.state !== "idle") return;
    step(job);
    // @ts-expect-error TS2339: both idle and done, so never
    if (inferred(job)) console.log(job.id);
    if (isDone(job)) console.log(job.id);
  }
}
