/* eslint-disable */
// Proves: When you switch on `outcome.status` and `Outcome` is a union of objects, call `unhandled(outcome)`. The whole object is `never` in the `default`, so the compiler refuses `unhandled(outcome.status)` (TS2339).
{
  const unhandled = (value: never) => {};
  function settle(outcome: { status: "done" } | { status: "failed" }) {
    switch (outcome.status) {
      case "done":
      case "failed":
        return;
      default:
        unhandled(outcome);
        // @ts-expect-error TS2339, TS2345: never has no properties
        unhandled(outcome.status);
    }
  }
}

// Proves: When the object's type is not a union, as with `job: { status: "done" | "failed" }`, only the field becomes `never`, so call `unhandled(job.status)`. The same goes for an `Outcome` that has only one member so far.
{
  const unhandled = (value: never) => {};
  function settle(job: { status: "done" | "failed" }, only: { status: "done" }) {
    if (job.status !== "done" && job.status !== "failed") {
      unhandled(job.status);
      // @ts-expect-error TS2345: the object is not narrowed
      unhandled(job);
    }
    if (only.status !== "done") {
      unhandled(only.status);
      // @ts-expect-error TS2345: nor is this one
      unhandled(only);
    }
  }
}

// Proves: The `JSON.stringify` in `unhandled` puts the whole object in the error message, and itself throws on a `bigint` or a cycle. To report only the status, copy it first: `const { status } = outcome`, then `switch (status)` and `unhandled(status)`. That form compiles whether or not the object's type is a union.
{
  function unhandled(value: never): never {
    throw new Error(`Unhandled case: ${JSON.stringify(value)}`);
  }
  unhandled({ status: "paused", token: "s3" } as never); // throws Error: "token":"s3"
  unhandled({ status: "paused", id: 1n } as never); // throws TypeError: BigInt
  const cyclic: { self?: object } = {};
  cyclic.self = cyclic;
  unhandled(cyclic as never); // throws TypeError: circular

  function settle(outcome: { status: "done" } | { status: "failed"; error: string }) {
    const { status } = outcome;
    switch (status) {
      case "done":
        return "delete";
      case "failed":
        return outcome.error;
      default:
        return unhandled(status);
    }
  }
  settle(JSON.parse('{"status":"paused","token":"s3"}')); // throws Error: Unhandled case: "paused"

  function label(job: { status: "done" }) {
    const { status } = job;
    switch (status) {
      case "done":
        return "Done";
      default:
        return unhandled(status);
    }
  }
}

// Proves: Stored or received data can hold a member that this build does not know, and `unhandled` throws on it. To ignore such a member, as a Redux reducer does, write `outcome satisfies never; return state;`, which checks at compile time only. Do not write `return outcome satisfies never`, which compiles and returns the unknown member itself.
{
  type Outcome = { status: "done" } | { status: "failed" };
  function count(total: number, outcome: Outcome): number {
    if (outcome.status === "done") return total + 1;
    // @ts-expect-error TS1360: failed is not handled yet
    outcome satisfies never;
    if (outcome.status === "failed") return total - 1;
    outcome satisfies never;
    return total;
  }
  console.log(count(5, JSON.parse('{"status":"paused"}'))); // => 5

  function returned(total: number, outcome: Outcome): number {
    if (outcome.status === "done" || outcome.status === "failed") return total + 1;
    return outcome satisfies never;
  }
  console.log(returned(5, JSON.parse('{"status":"paused"}'))); // => { status: 'paused' }

  function unhandled(value: never): never {
    throw new Error("Unhandled case");
  }
  const label = (outcome: Outcome) =>
    outcome.status === "done" || outcome.status === "failed" ? outcome.status : unhandled(outcome);
  label(JSON.parse('{"status":"paused"}')); // throws Error: Unhandled case
}

// Proves: Without a `default`, a declared return type such as `string` also catches a missing case (TS2366), but a type that allows `undefined`, such as `void`, does not. Whatever the return type, such a function returns `undefined` for an unknown status, so prefer `unhandled`.
{
  type Status = "done" | "failed";
  // @ts-expect-error TS2366: failed is missing
  function caught(status: Status): string {
    switch (status) {
      case "done":
        return "Done";
    }
  }
  function optional(status: Status): string | undefined {
    switch (status) {
      case "done":
        return "Done";
    }
  }
  function effect(status: Status): void {
    switch (status) {
      case "done":
        return;
    }
  }
  console.log(caught(JSON.parse('"paused"'))); // => undefined
}

// Proves: `unhandled(outcome)` can also end an `if` chain. But if one member covers two statuses, as in `{ status: "done" | "skipped" }`, the compiler refuses `unhandled(outcome)` even after an `if` for each status (TS2345). Use a `switch` there.
{
  const unhandled = (value: never) => {};
  function simple(outcome: { status: "done" } | { status: "failed" }) {
    if (outcome.status === "done") return;
    if (outcome.status === "failed") return;
    unhandled(outcome);
  }

  type Outcome = { status: "done" | "skipped" } | { status: "failed" };
  function chained(outcome: Outcome) {
    if (outcome.status === "done") return;
    if (outcome.status === "skipped") return;
    if (outcome.status === "failed") return;
    // @ts-expect-error TS2345: the first member is still there
    unhandled(outcome);
  }
  function switched(outcome: Outcome) {
    switch (outcome.status) {
      case "done":
      case "skipped":
      case "failed":
        return;
      default:
        unhandled(outcome);
    }
  }
}

// Proves: `unhandled` does not work on a plain `string`, which always has more cases. Give the value a union type. Do not silence the error with `as never`, which turns the check off.
{
  const unhandled = (value: never) => {};
  function complete(status: "done" | "failed") {
    if (status === "done" || status === "failed") return;
    unhandled(status);
  }
  function open(status: string) {
    if (status === "done" || status === "failed") return;
    // @ts-expect-error TS2345: still a string
    unhandled(status);
  }
  function silenced(status: "done" | "failed") {
    if (status === "done") return;
    unhandled(status as never);
  }
}
