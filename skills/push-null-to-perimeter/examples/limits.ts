/* eslint-disable */
// Proves: A default in a parameter or in destructuring replaces `undefined`, but not `null`. Where `null` can arrive, write `const room = input.room ?? "Reception"` once, and use `room` from there on.
{
  const greet = (room: string | null = "Reception") => room;
  console.log(greet(null)); // => null
  const input: { room?: string | null } = { room: null };
  const { room: destructured = "Reception" } = input;
  console.log(destructured); // => null
  const room = input.room ?? "Reception";
  console.log(room); // => Reception
}

// Proves: A row from a `LEFT JOIN` has separately nullable columns, so group them in the function that reads the row. To learn whether there was a match, test the joined table's `NOT NULL` columns, because its other columns can be `null` in a real match too. Test each `NOT NULL` column that you read, since the compiler narrows them separately.
{
  type Row = { id: number | null; room: string | null; note: string | null };
  type Booking = { id: number; room: string; note: string | null };
  const byKeyAlone = ({ id, room, note }: Row): Booking | null =>
    // @ts-expect-error TS2322: testing the key says nothing about room
    id === null ? null : { id, room, note };
  const bookingOf = ({ id, room, note }: Row): Booking | null =>
    id === null || room === null ? null : { id, room, note };
  const match: Row = { id: 0, room: "4B", note: null };
  console.log(match.note !== null); // => false
  console.log(bookingOf(match)); // => { id: 0, room: '4B', note: null }
  console.log(bookingOf({ id: null, room: null, note: null })); // => null
}

// Proves: A function that finds two values or none, such as the start and end of a free slot, should return `{ start, end }` or `null`. If you return `[start, end]` instead, annotate the result as `[number, number] | null`, or it is inferred as an array of any length.
{
  const asArray = (start: number, end: number) => [start, end];
  const array = asArray(9, 10);
  //    ^? number[]
  const asPair = (start: number, end: number): [number, number] | null =>
    start < end ? [start, end] : null;
  console.log(asPair(9, 10)?.[1].toFixed()); // => 10
  const asObject = (start: number, end: number) => (start < end ? { start, end } : null);
  const object = asObject(9, 10);
  //    ^? { start: number; end: number; } | null
}

// Proves: A framework may set a field that neither your constructor nor the parent class's type mentions. Write `declare name: string`, which adds no JavaScript and does not check that the field is set. Avoid `name!: string` there: with a `target` of ES2022 or later, it by default creates a field set to `undefined`, which hides the framework's value or getter.
{
  class Base {
    constructor() {
      Object.assign(this, { name: "Osei" });
    }
  }
  Object.defineProperty(Base.prototype, "room", { get: () => "4B" });

  class Asserted extends Base {
    name!: string;
    room!: string;
  }
  console.log(new Asserted().name, new Asserted().room); // => undefined undefined

  class Declared extends Base {
    declare name: string;
    declare room: string;
    declare neverSet: string;
  }
  console.log(new Declared().name, new Declared().room); // => Osei 4B
  console.log("neverSet" in new Declared()); // => false

  // A member that the parent's type has needs no declaration.
  class Typed {
    get name() {
      return "Osei";
    }
  }
  class Repeated extends Typed {
    // @ts-expect-error TS2610: the parent already declares this getter
    declare name: string;
  }
}

// Proves: With standard decorators, `declare` cannot replace the `!`, because the compiler refuses a decorator on a `declare` field (TS1206, see `decorators-standard-vs-legacy`).
{
  function input(value: undefined, context: ClassFieldDecoratorContext) {}
  function define() {
    class Card {
      // @ts-expect-error TS1206: not on a declare field
      @input declare name: string;
      @input room!: string;
    }
  }
}
