/* eslint-disable */
// Proves: A method that you wrap with `logged` still has to be called on its object, or it loses its `this`. To call it alone, bind it first: `logged(queue.add.bind(queue))`.
{
  function logged<This, Args extends unknown[], Result>(
    task: (this: This, ...args: Args) => Result,
  ): (this: This, ...args: Args) => Result {
    return function (...args) {
      return task.apply(this, args);
    };
  }
  class Queue {
    jobs: string[] = [];
    add(job: string) {
      return this.jobs.push(job);
    }
  }
  const queue = new Queue();
  logged(queue.add)("resize"); // throws TypeError
  console.log(logged(queue.add.bind(queue))("resize")); // => 1
  queue.add = logged(queue.add);
  console.log(queue.add("reindex")); // => 2
}

// Proves: A wrapper can fill in the first argument and pass on the rest: `function withTimeout<Args extends unknown[], Result>(task: (signal: AbortSignal, ...args: Args) => Result): (...args: Args) => Result`. `withTimeout(load)` turns `load(signal, url)` into a function of `url` alone.
{
  function withTimeout<Args extends unknown[], Result>(
    task: (signal: AbortSignal, ...args: Args) => Result,
  ): (...args: Args) => Result {
    return (...args) => task(AbortSignal.timeout(1000), ...args);
  }
  const load = (signal: AbortSignal, url: string) => !signal.aborted && url !== "";
  const timed = withTimeout(load);
  //    ^? (url: string) => boolean
  console.log(timed("/jobs")); // => true
}

// Proves: In a helper that wraps any function, do not use the built-in `Parameters` and `ReturnType`. Wrapping `<T>(value: T) => value` that way gives a function that returns `unknown`. With separate `Args` and `Result` type parameters, as in `logged`, the function stays generic.
{
  function separate<This, Args extends unknown[], Result>(
    task: (this: This, ...args: Args) => Result,
  ): (this: This, ...args: Args) => Result {
    return task;
  }
  function whole<F extends (...args: any[]) => any>(task: F) {
    return (...args: Parameters<F>): ReturnType<F> => task(...args);
  }
  const echo = <T>(value: T) => value;
  const kept = separate(echo)(new Date());
  //    ^? Date
  const lost = whole(echo)(new Date());
  //    ^? unknown
}

// Proves: In `logged((seconds = 30) => …)`, `seconds` has a default but no annotation, and gets the type `unknown`, not `number`. Write `seconds: number = 30`, or declare the function first and pass it by name.
{
  function logged<This, Args extends unknown[], Result>(
    task: (this: This, ...args: Args) => Result,
  ): (this: This, ...args: Args) => Result {
    return task;
  }
  const bare = logged((seconds = 30) => seconds)();
  //    ^? unknown
  const annotated = logged((seconds: number = 30) => seconds)();
  //    ^? number
  const delay = (seconds = 30) => seconds;
  const named = logged(delay)();
  //    ^? number
}

// Proves: Wrapping an overloaded function keeps only its last overload. Wrap an arrow function that calls the overload you need.
{
  function logged<Args extends unknown[], Result>(task: (...args: Args) => Result) {
    return (...args: Args) => task(...args);
  }
  function postpone(until: Date): void;
  function postpone(seconds: number): void;
  function postpone(when: Date | number) {}
  // @ts-expect-error TS2345: only the number overload is left
  logged(postpone)(new Date());
  logged((until: Date) => postpone(until))(new Date());
}

// Proves: If `name` has the type `"reindex" | "resize"`, `enqueue(name)` compiles with no payload. To prevent that, declare the parameters as one union of tuples: `enqueue(...call: ["reindex"] | ["resize", { width: number }])` (`correlated-unions`).
{
  type JobArgs = { reindex: []; resize: [payload: { width: number }] };
  function enqueue<Name extends keyof JobArgs>(name: Name, ...args: JobArgs[Name]) {}
  function strict(...call: ["reindex"] | ["resize", { width: number }]) {}

  function retry(name: keyof JobArgs) {
    enqueue(name);
    // @ts-expect-error TS2345: resize would have no payload
    strict(name);
  }
  strict("resize", { width: 640 });
}

// Proves: `const args = [600, 30]` is an array of unknown length, so the compiler refuses to spread it into two parameters (TS2556). Add `as const`, or annotate it with `Parameters<typeof postpone>`.
{
  const postpone = (dueAt: number, seconds: number) => dueAt + seconds;
  const args = [600, 30];
  // @ts-expect-error TS2556: a number[]
  postpone(...args);

  const fixed = [600, 30] as const;
  const annotated: Parameters<typeof postpone> = [600, 30];
  console.log(postpone(...fixed), postpone(...annotated)); // => 630 630
}

// Proves: An element such as `...string[]` need not come last in a tuple: `[...names: string[], done: () => void]`.
{
  function runAll(...args: [...names: string[], done: () => void]) {}
  runAll("reindex", "resize", () => {});
  // @ts-expect-error TS2345: the last argument has to be the callback
  runAll("reindex", "resize");
}

// Proves: After `logged`, a type guard returns a plain `boolean` and no longer narrows, and attached properties, such as a debounced function's `cancel`, are gone. Write a separate wrapper for such a function (`function-type-expressions`).
{
  function logged<Args extends unknown[], Result>(task: (...args: Args) => Result) {
    return (...args: Args) => task(...args);
  }
  const isText = (value: unknown): value is string => typeof value === "string";
  const mixed = ["a", 1].filter(logged(isText));
  //    ^? (string | number)[]
  const loggedIsText = (value: unknown): value is string => logged(isText)(value);
  const texts = ["a", 1].filter(loggedIsText);
  //    ^? string[]

  const save = Object.assign(() => "saved", { cancel: () => "cancelled" });
  // @ts-expect-error TS2339: the wrapper is a new function
  logged(save).cancel(); // throws TypeError
  const loggedSave: typeof save = Object.assign(logged(save), { cancel: save.cancel });
  console.log(loggedSave.cancel()); // => cancelled
}

// Proves: In that form, testing `call[0]` also narrows the payload, whereas testing `name` does not narrow `args`.
{
  type JobArgs = { reindex: []; resize: [payload: { width: number }] };
  function generic<Name extends keyof JobArgs>(name: Name, ...args: JobArgs[Name]) {
    // @ts-expect-error TS2532: args may still be empty
    return name === "resize" ? args[0].width : 0;
  }
  function union(...call: ["reindex"] | ["resize", { width: number }]) {
    return call[0] === "resize" ? call[1].width : 0;
  }
  console.log(union("resize", { width: 640 })); // => 640
}
