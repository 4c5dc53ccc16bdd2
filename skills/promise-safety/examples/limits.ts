/* eslint-disable */
import { setImmediate as pause, setTimeout as sleep } from "node:timers/promises";

// Proves: `Promise.all` rejects at the first failure, while the other work carries on. To wait for all of it, use `Promise.allSettled` and check each `status`. To run one job at a time, use `for…of` with `await`.
{
  let log: string[] = [];
  async function upload(file: string) {
    if (file === "bad") throw new Error("Refused");
    log.push(`start ${file}`);
    await pause();
    log.push(`end ${file}`);
  }

  await Promise.all(["a", "bad"].map(upload)); // throws Error: Refused
  console.log(log); // => [ 'start a' ]
  await pause();
  console.log(log); // => [ 'start a', 'end a' ]

  log = [];
  const results = await Promise.allSettled(["a", "bad"].map(upload));
  console.log(results.map((result) => result.status)); // => [ 'fulfilled', 'rejected' ]
  console.log(log); // => [ 'start a', 'end a' ]

  log = [];
  for (const file of ["a", "b"]) await upload(file);
  console.log(log); // => [ 'start a', 'end a', 'start b', 'end b' ]
}

// Proves: A signal stops only the code that looks at it. Call `signal.throwIfAborted()` between the steps of your own work.
{
  async function ignores(signal: AbortSignal) {
    await pause();
    return "finished";
  }
  async function obeys(signal: AbortSignal) {
    await pause();
    signal.throwIfAborted();
    return "finished";
  }

  const caller = new AbortController();
  caller.abort(new Error("Cancelled"));
  console.log(await ignores(caller.signal)); // => finished
  await obeys(caller.signal); // throws Error: Cancelled
}

// Proves: In a function with `using` or `finally`, write `return await`, or the clean-up runs before the work ends. If the clean-up is itself asynchronous, write `await using` and `[Symbol.asyncDispose]`.
{
  const log: string[] = [];
  const work = () => pause().then(() => log.push("worked"));
  const release = () => void log.push("released");

  async function returned() {
    using _lock = { [Symbol.dispose]: release };
    return work();
  }
  await returned();
  console.log(log.splice(0)); // => [ 'released', 'worked' ]

  async function returnedInTry() {
    try {
      return work();
    } finally {
      release();
    }
  }
  await returnedInTry();
  console.log(log.splice(0)); // => [ 'released', 'worked' ]

  async function awaited() {
    await using _lock = { [Symbol.asyncDispose]: () => pause().then(release) };
    return await work();
  }
  await awaited();
  console.log(log); // => [ 'worked', 'released' ]
}

// Proves: To detect a timeout, test `aborted` on the timeout's own signal. The error's name varies: Node's timers reject with an AbortError, and `fetch` with a TimeoutError.
{
  const signal = AbortSignal.timeout(1);
  const nameOf = (error: unknown) => (error instanceof Error ? error.name : "");
  console.log(await sleep(10_000, "", { signal }).catch(nameOf)); // => AbortError
  console.log(await fetch("data:,ok", { signal }).catch(nameOf)); // => TimeoutError
  console.log(signal.aborted); // => true

  // A joined signal is also aborted when the caller cancels.
  const timeout = AbortSignal.timeout(10_000);
  const joined = AbortSignal.any([AbortSignal.abort(), timeout]);
  console.log(joined.aborted, timeout.aborted); // => true false
}
