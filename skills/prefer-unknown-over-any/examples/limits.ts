/* eslint-disable */
// Proves: The compiler does not check the body of a type guard that you declare as `data is Stay`. One that only tests `"nights" in data` compiles, and lets the string `"3"` through. Test each field's type too.
{
  type Stay = { nights: number };
  const isStay = (data: unknown): data is Stay =>
    typeof data === "object" && data !== null && "nights" in data;
  const data: unknown = { nights: "3" };
  if (isStay(data)) console.log(12 + data.nights); // => 123
  const hasNights = (data: unknown): data is Stay =>
    isStay(data) && typeof data.nights === "number";
  console.log(hasNights(data)); // => false
}

// Proves: `data as Stay` skips the check, and a generic `parse<T>(text)` hides the same cast. Let a general parser return `unknown`, or infer `T` from a validating function: `parse<T>(text: string, validate: (data: unknown) => T): T`.
{
  type Stay = { nights: number };
  const data: unknown = { nights: "3" };
  console.log(12 + (data as Stay).nights); // => 123
  const parse = <T>(text: string): T => JSON.parse(text);
  console.log(12 + parse<Stay>('{ "nights": "3" }').nights); // => 123

  const parseWith = <T>(text: string, validate: (data: unknown) => T) => validate(JSON.parse(text));
  const nights = parseWith('"3"', (data) => (typeof data === "number" ? data : null));
  //    ^? number | null
  console.log(nights); // => null
}

// Proves: `data != null` narrows `unknown` only to `{}`, so reading a property still fails with TS2339, "does not exist on type '{}'". Test `typeof data === "object"` and `"nights" in data` as well.
{
  function nightsIn(data: unknown) {
    if (data == null) return;
    const present = data;
    //    ^? {}
    // @ts-expect-error TS2339: nothing is known about its properties
    data.nights;
    if (typeof data === "object" && "nights" in data) return data.nights;
  }
}

// Proves: `strict` makes a `catch` variable `unknown`, and the compiler refuses `catch (error: Error)` (TS1196). Test `error instanceof Error` instead.
{
  try {
    JSON.parse("");
  } catch (error) {
    const caught = error;
    //    ^? unknown
    if (error instanceof Error) console.log(error.name); // => SyntaxError
  }
}

// Proves: `String(error)` can itself throw, for example on an object made by `Object.create(null)`. Fall back to a fixed text, as the good example does (`typed-error-handling`).
{
  const error: unknown = Object.create(null);
  String(error); // throws TypeError
  console.log(typeof error === "string" ? error : "Unknown error"); // => Unknown error
}

// Proves: Even under `strict`, the parameter of a promise's `.catch()` callback is `any`, and so are the DOM's `response.json()` result and a message event's `data`. Annotate each as `unknown` yourself.
{
  async function receive(response: Response, event: MessageEvent) {
    const body = await response.json().catch((error) => {
      const reason = error;
      //    ^? any
    });
    const json = await response.json();
    //    ^? any
    const data = event.data;
    //    ^? any
    const held: unknown = event.data;
    // @ts-expect-error TS18046: now it has to be checked
    held.nights;
  }
}

// Proves: Do not use `unknown` for an argument that you only return, because the caller then loses its type. Write `<T>(value: T): T` instead.
{
  const traced = (value: unknown) => value;
  const lost = traced({ nights: 3 });
  //    ^? unknown
  const tracedAs = <T>(value: T) => value;
  const kept = tracedAs({ nights: 3 });
  //    ^? { nights: number; }
}

// Proves: Testing `data.nights` narrows that property but not `data`, so the compiler refuses `return data` (TS2322). Build the result from the tested fields, as `parseStay` does.
{
  function parseStay(data: object, whole: boolean): { nights: number } {
    if (!("nights" in data) || typeof data.nights !== "number") throw new Error("No nights");
    // @ts-expect-error TS2322: in the type of data, nights is still unknown
    if (whole) return data;
    return { nights: data.nights };
  }
}

// Proves: After `Array.isArray(data.guests)`, `data.guests` is an `any[]`, which passes as a `string[]` with no check. Test the elements too: `data.guests.every((guest) => typeof guest === "string")`.
{
  const data: { guests: unknown } = { guests: [7] };
  if (Array.isArray(data.guests)) {
    const guests: string[] = data.guests;
    guests.map((guest) => guest.trim()); // throws TypeError
    console.log(data.guests.every((guest) => typeof guest === "string")); // => false
  }
}
