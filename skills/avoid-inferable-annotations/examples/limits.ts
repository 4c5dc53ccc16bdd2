/* eslint-disable */
// Proves: Annotate a variable whose first value does not show what it may hold. Examples are an empty `Set` (`evolving-types`) and a `let` that should stay within a union of literals (`understand-type-widening`).
{
  const bare = new Set();
  //    ^? Set<unknown>
  const sent: Set<string> = new Set();
  // @ts-expect-error TS2345: checked
  sent.add(7);

  let loose = "bulk";
  loose = "urgnet";
  let lane: "bulk" | "urgent" = "bulk";
  // @ts-expect-error TS2820: checked
  lane = "urgnet";
}

// Proves: Annotate a local that receives an `any`, such as the result of `JSON.parse`, as `unknown`. A more specific type there compiles without being checked.
{
  const claimed: { attempts: number } = JSON.parse("null");
  claimed.attempts; // throws TypeError

  const parsed: unknown = JSON.parse("null");
  // @ts-expect-error TS18046: it has to be checked first
  parsed.attempts; // throws TypeError
}

// Proves: A parameter needs no annotation when context supplies its type, as in an inline `map` callback. In a standalone function, a default value supplies the type: `retries = 3` is a `number`. But `lane = "bulk"` accepts any `string`, and `tags = []` accepts no element, so annotate those.
{
  [1, 2].map((attempt) => attempt * 1000);
  //          ^? number
  const send = (retries = 3, lane = "bulk") => {};
  //    ^? (retries?: number, lane?: string) => void

  const strict = (lane: "bulk" | "urgent" = "bulk") => {};
  // @ts-expect-error TS2345: not a lane
  strict("express");

  const label = (tags = []) => {};
  // @ts-expect-error TS2322: tags is a never[]
  label(["invoice"]);
  const labelTyped = (tags: string[] = []) => {};
  labelTyped(["invoice"]);
}

// Proves: Give an unexported function or a `map` callback a return type when it builds a named type or a tuple. Without one, a misspelt optional field can go unnoticed, and `[lane, 2]` becomes an array instead of a pair.
{
  type Plan = { retry: boolean; delayMs?: number };
  const silent: Plan[] = [1].map((attempt) => ({ retry: true, delayMS: attempt }));
  // @ts-expect-error TS2561: the typo is found
  [1].map((attempt): Plan => ({ retry: true, delayMS: attempt }));

  const arrays = ["bulk"].map((lane) => [lane, 2]);
  //    ^? (string | number)[][]
  const pairs = ["bulk"].map((lane): [string, number] => [lane, 2]);
  //    ^? [string, number][]
}

// Proves: The compiler cannot always infer what a recursive function returns. When it reports that the function "implicitly has return type 'any'" (TS7023), write the return type.
{
  type Thread = { replies: Thread[] };
  // @ts-expect-error TS7023: the result depends on itself
  function outline(thread: Thread) {
    return thread.replies.length === 0 ? null : [outline(thread.replies[0]!)];
  }

  type Outline = null | Outline[];
  function typed(thread: Thread): Outline {
    return thread.replies.length === 0 ? null : [typed(thread.replies[0]!)];
  }
}

// Proves: For `(delay: number | undefined) => delay !== undefined`, the compiler infers the return type `delay is number`, which means that the result is true exactly when `delay` is a number. `filter` needs that type to drop `undefined` from its result's type. If you annotate such a function, write `delay is number` and not `boolean` (`type-narrowing`).
{
  const delays = [1000, undefined];
  const inferred = delays.filter((delay) => delay !== undefined);
  //    ^? number[]
  const bare = (delay: number | undefined) => delay !== undefined;
  //    ^? (delay: number | undefined) => delay is number
  const marked = delays.filter((delay): boolean => delay !== undefined);
  //    ^? (number | undefined)[]

  const isSet = (delay: number | undefined): delay is number => delay !== undefined;
  const guarded = delays.filter(isSet);
  //    ^? number[]
}
