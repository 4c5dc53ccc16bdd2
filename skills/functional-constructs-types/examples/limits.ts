/* eslint-disable */
// Proves: A `for...of` loop works too, because the compiler follows the assignments in it. Annotate an array that the loop fills, so that each `push` is checked (`evolving-types`).
{
  const rooms = ["B2", "C1"];
  let last: string | null = null;
  const lengths: number[] = [];
  for (const room of rooms) {
    last = room;
    lengths.push(room.length);
    // @ts-expect-error TS2345: not a length
    lengths.push(room);
  }
  const results = { last, lengths };
  //    ^? { last: string | null; lengths: number[]; }
}

// Proves: Use the loop when each step must be awaited, since `forEach` and `find` do not wait for an `async` callback.
{
  const booked: string[] = [];
  const book = async (room: string) => booked.push(await Promise.resolve(room));
  for (const room of ["B2"]) await book(room);
  console.log(booked); // => [ 'B2' ]
  ["C1"].forEach(async (room) => await book(room));
  console.log(booked); // => [ 'B2' ]
  console.log(["B2", "C1"].find(async (room) => room === "C1")); // => B2
}

// Proves: Some APIs offer only a callback, such as `walk(tree, (node) => …)`, and no `find`. Declare `let found: Lesson | undefined` with no initial value, and assign it in the callback. Unlike a variable that starts as `null`, it keeps its declared type.
{
  type Lesson = { subject: string };
  const walk = (tree: Lesson[], visit: (node: Lesson) => void) => tree.forEach(visit);
  let found: Lesson | undefined;
  let fromNull: Lesson | null = null;
  walk([{ subject: "Art" }], (node) => {
    found = node;
    fromNull = node;
  });
  const results = { found, fromNull };
  //    ^? { found: Lesson | undefined; fromNull: null; }
  console.log(found?.subject); // => Art
}

// Proves: `map((lesson) => [lesson.subject, lesson])` is typed `[string, Lesson][]` when it is written inside `new Map(…)`. Stored in a variable first, it is a `(string | Lesson)[][]`, which `new Map` refuses and `Object.fromEntries` turns into `any`. Add `as const` to the pair.
{
  type Lesson = { subject: string };
  const lessons: Lesson[] = [{ subject: "Art" }];
  const inline = new Map(lessons.map((lesson) => [lesson.subject, lesson]));
  //    ^? Map<string, Lesson>

  const arrays = lessons.map((lesson) => [lesson.subject, lesson]);
  //    ^? (string | Lesson)[][]
  // @ts-expect-error TS2769: not pairs
  new Map(arrays);
  const untyped = Object.fromEntries(arrays);
  //    ^? any

  const pairs = lessons.map((lesson) => [lesson.subject, lesson] as const);
  const stored = new Map(pairs);
  //    ^? Map<string, Lesson>
}

// Proves: `Object.fromEntries` forgets which keys there are, and its result accepts any string as a key. To keep the key type, use `new Map(pairs)`.
{
  const pairs: ["mon" | "tue", number][] = [["mon", 2]];
  const object = Object.fromEntries(pairs);
  //    ^? { [k: string]: number; }
  const map = new Map(pairs);
  //    ^? Map<"mon" | "tue", number>
}

// Proves: `Object.groupBy` refuses a key that is a `boolean` or may be `undefined`, such as `lesson.room` (TS2322). Use `Map.groupBy`, which takes any key.
{
  function group(lessons: { room?: string }[]) {
    // @ts-expect-error TS2322: undefined is not a property key
    Object.groupBy(lessons, (lesson) => lesson.room);
    // @ts-expect-error TS2322: nor is a boolean
    Object.groupBy(lessons, (lesson) => lesson.room === "B2");
    Map.groupBy(lessons, (lesson) => lesson.room === "B2");
    const rooms = [...Map.groupBy(lessons, (lesson) => lesson.room).keys()];
    //    ^? (string | undefined)[]
  }
}

// Proves: `find` gives the first match, whereas the `forEach` in Bad keeps the last. To keep that behaviour, use `findLast`.
{
  const rooms = ["B2", "B3"];
  const inBlockB = (room: string) => room.startsWith("B");
  let kept: string | undefined;
  rooms.forEach((room) => {
    if (inBlockB(room)) kept = room;
  });
  console.log(kept, rooms.find(inBlockB), rooms.findLast(inBlockB)); // => B3 B2 B3
}
