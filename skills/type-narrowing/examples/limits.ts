/* eslint-disable */
// Proves: The compiler infers no predicate for a function with two `return` statements, or for one that checks the types of an `unknown` value's properties.
{
  const isText = (cell: string | number) => {
    if (typeof cell === "string") return true;
    return false;
  };
  const texts = ["a", 1].filter(isText);
  //    ^? (string | number)[]

  const hasId = (value: unknown) =>
    typeof value === "object" && value !== null && "id" in value && typeof value.id === "number";
  const values: unknown[] = [{ id: 1 }];
  const withIds = values.filter(hasId);
  //    ^? unknown[]
}

// Proves: Give such a function the return type `value is T`. The compiler trusts that claim without checking the body, so write unit tests for it (`hide-unsafe-assertions`).
{
  const isReply = (value: unknown): value is { comment: string } => value !== null;
  const values: unknown[] = [7];
  const replies = values.filter(isReply);
  //    ^? { comment: string; }[]
  replies.map((reply) => reply.comment.trim()); // throws TypeError
}

// Proves: The predicate `score is number` also promises that the callback is true for every number. `!!score` and `score !== undefined && score > 3` are false for 0, so the compiler infers no predicate, and `undefined` stays in the result's type. Filter out `undefined` first, and apply the other condition in a second `filter`.
{
  const scores = [10, 0, undefined];
  const truthy = scores.filter((score) => !!score);
  //    ^? (number | undefined)[]
  const atOnce = scores.filter((score) => score !== undefined && score > 3);
  //    ^? (number | undefined)[]
  const inTurn = scores.filter((score) => score !== undefined).filter((score) => score > 3);
  //    ^? number[]
}

// Proves: Filtering on `reply.score !== undefined` does not make an optional `score` required. Test and read in one step: `replies.flatMap(({ score }) => (score === undefined ? [] : [score]))`.
{
  const replies: { score?: number }[] = [{ score: 0 }, {}];
  const filtered = replies.filter((reply) => reply.score !== undefined).map(({ score }) => score);
  //    ^? (number | undefined)[]
  const scores = replies.flatMap(({ score }) => (score === undefined ? [] : [score]));
  //    ^? number[]
  console.log(scores); // => [ 0 ]
}

// Proves: A destructured parameter gets no inferred predicate. To filter a union by its `kind` field, write `(reply) => reply.kind === "score"`, not `({ kind }) => kind === "score"`.
{
  type Score = { kind: "score"; value: number };
  type Reply = Score | { kind: "skipped" };
  const replies: Reply[] = [];
  const whole = replies.filter((reply) => reply.kind === "score");
  //    ^? Score[]
  const destructured = replies.filter(({ kind }) => kind === "score");
  //    ^? Reply[]
}

// #region has
// Proves: `map.has(key)` does not narrow `map.get(key)`. Get the value, then test it.
{
  const votes = new Map([["tea", 3]]);
  // @ts-expect-error TS2532: has() tells the compiler nothing about get()
  if (votes.has("tea")) votes.get("tea").toFixed();

  const forTea = votes.get("tea");
  if (forTea !== undefined) console.log(forTea.toFixed()); // => 3
}
// #endregion

// Proves: A parameter of type `[T, ...T[]]`, an array with at least one element, refuses a `T[]` even after you check `list.length > 0`. Take `const [first, ...rest] = list`, check that `first` is not `undefined`, and pass `[first, ...rest]` as the argument.
{
  const highest = (scores: [number, ...number[]]) => Math.max(...scores);
  const list = [0, 8];
  // @ts-expect-error TS2345: still a number[]
  if (list.length > 0) highest(list);

  const [first, ...rest] = list;
  if (first !== undefined) console.log(highest([first, ...rest])); // => 8
}

// Proves: A `const`, or a parameter that is never reassigned, stays narrowed inside an arrow function. A property does not, so copy it to a `const` first. Inside a nested `function` declaration even a `const` loses its narrowing, so use an arrow (`consistent-aliases`).
{
  function show(score: number | undefined, reply: { comment?: string }) {
    const { comment } = reply;
    if (score === undefined || comment === undefined || reply.comment === undefined) return;
    const arrow = () => score.toFixed() + comment.trim();
    // @ts-expect-error TS18048: a property
    const property = () => reply.comment.trim();
    function declared() {
      // @ts-expect-error TS18048: a const
      comment.trim();
      // @ts-expect-error TS18048: a parameter
      score.toFixed();
    }
  }
}

// Proves: The compiler refuses a call to `ensure` that goes through a variable with no annotation (TS2775), as after `const ensure = (…) => …` or `const checks = { ensure }`. Declare it with `function`, and call it by that name.
{
  function ensure(condition: boolean): asserts condition {
    if (!condition) throw new Error("Malformed reply");
  }
  const arrow = (condition: boolean): asserts condition => ensure(condition);
  const checks = { ensure };
  function textOf(reply: unknown) {
    // @ts-expect-error TS2775: arrow has no annotation of its own
    arrow(typeof reply === "string");
    // @ts-expect-error TS2775: nor has checks
    checks.ensure(typeof reply === "string");
    ensure(typeof reply === "string");
    return reply.trim();
  }
}
