/* eslint-disable */ // biome-ignore-all lint: an example
// Proves: `new Promise` does not infer its type from what you pass to `resolve`. With no type argument or declared type to go by, it is a `Promise<unknown>`, and the compiler refuses an empty `resolve()` (TS2794). Write `new Promise<number>` or `new Promise<void>`.
{
  const untyped = new Promise((resolve) => resolve(700));
  //    ^? Promise<unknown>
  // @ts-expect-error TS2794: it expects a value
  new Promise((resolve) => resolve());

  const size = await new Promise<number>((resolve) => resolve(700));
  //    ^? number
  await new Promise<void>((resolve) => resolve());
}

// Proves: In a wrapper, an error thrown by a callback that runs later does not reject the promise. In that callback, do nothing except resolve or reject. Do work such as `JSON.parse` after the `await`.
{
  let deliver = (text: string) => {};
  const legacyRead = (done: (text: string) => void) => (deliver = done);

  const inside = new Promise((resolve) => legacyRead((text) => resolve(JSON.parse(text))));
  deliver("{"); // throws SyntaxError
  console.log(await Promise.race([inside, "still pending"])); // => still pending

  const read = async () => JSON.parse(await new Promise<string>((resolve) => legacyRead(resolve)));
  const after = read().catch(() => "rejected");
  deliver("{");
  console.log(await after); // => rejected
}

// Proves: Mark a function `async` even when it only checks its arguments and passes a promise on. Otherwise a `throw` in it happens during the call, and the caller's `.catch()` never sees the error.
{
  function plain(name: string): Promise<number> {
    if (name === "") throw new RangeError("No name");
    return Promise.resolve(700);
  }
  plain("").catch(() => "caught"); // throws RangeError

  async function marked(name: string): Promise<number> {
    if (name === "") throw new RangeError("No name");
    return Promise.resolve(700);
  }
  console.log(await marked("").catch(() => "caught")); // => caught
}

// Proves: `Promise.all` keeps each position's type when the array is written inline. If you build the array in a variable first, add `as const`, or every result has the union of the types.
{
  const [name, size] = [Promise.resolve("mon.tar"), Promise.resolve(300)];
  const inline = await Promise.all([name, size]);
  //    ^? [string, number]
  const list = [name, size];
  const mixed = await Promise.all(list);
  //    ^? (string | number)[]
  const pair = [name, size] as const;
  const kept = await Promise.all(pair);
  //    ^? [string, number]
}

// Proves: With the DOM's types, `response.json()` gives `any`, so a return type such as `Promise<Manifest>` does not check the body. Annotate the body as `unknown`, and check it before you return it (`prefer-unknown-over-any`).
{
  type Manifest = { files: string[] };
  async function load(response: Response): Promise<Manifest> {
    const body = await response.json();
    //    ^? any
    return body;
  }
  console.log(await load(new Response("42"))); // => 42

  async function loadUnknown(response: Response): Promise<Manifest> {
    const body: unknown = await response.json();
    // @ts-expect-error TS2322: it has to be checked first
    return body;
  }
}

// Proves: A promise settles once, and later calls to `resolve` are ignored. For progress or repeated events, keep a callback or return an `AsyncIterable`.
{
  const once = new Promise<number>((resolve) => [50, 100].forEach((percent) => resolve(percent)));
  console.log(await once); // => 50

  async function* progress(): AsyncIterable<number> {
    yield* [50, 100];
  }
  for await (const percent of progress()) console.log(percent);
  // => 50
  // => 100
}

// Proves: Leave `async` off if callers need extra members of that promise, such as `abort()`, because an `async` function returns a new promise without them.
{
  const upload = Object.assign(Promise.resolve(700), { abort() {} });
  const passOn = async () => upload;
  // @ts-expect-error TS2339: a plain Promise<number>
  passOn().abort(); // throws TypeError
  const plain = () => upload;
  plain().abort();
}
