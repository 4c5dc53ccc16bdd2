/* eslint-disable */
// Proves: With the table's `Spin` object, `Spin.Low` still works as a value, but where you used it as a type, you must now write `typeof Spin.Low`. The reverse lookup `Spin[400]` is gone.
{
  const Spin = { Low: 400, High: 1200 } as const;
  type Spin = (typeof Spin)[keyof typeof Spin];
  const gentle: Spin = Spin.Low;
  type Low = typeof Spin.Low;
  //   ^? 400
  // @ts-expect-error TS2702: an object is not a namespace of types
  type Old = Spin.Low;
  // @ts-expect-error TS7053: no reverse lookup
  console.log(Spin[400]); // => undefined
}

// Proves: A `#field` is left out of spreads and `structuredClone`, as well as JSON.
{
  class Booking {
    cycle = "wool";
    #doorCode = "4821";
  }
  console.log({ ...new Booking() }); // => { cycle: 'wool' }
  console.log(structuredClone(new Booking())); // => { cycle: 'wool' }
  console.log(JSON.stringify(new Booking())); // => {"cycle":"wool"}
}

// Proves: `let spin = Spin.Low` has the type `400`, and refuses `Spin.High`. Annotate such a variable or field as `Spin`.
{
  const Spin = { Low: 400, High: 1200 } as const;
  type Spin = (typeof Spin)[keyof typeof Spin];
  let inferred = Spin.Low;
  // @ts-expect-error TS2322: it can hold only 400
  inferred = Spin.High;
  let annotated: Spin = Spin.Low;
  annotated = Spin.High;
}

// Proves: `Object.assign(booking, row)` does not fill a `#field`, and gives no error. Pass stored values to the constructor.
{
  class Booking {
    #doorCode: string;
    constructor(doorCode = "") {
      this.#doorCode = doorCode;
    }
    opens(code: string) {
      return code === this.#doorCode;
    }
  }
  const row = { doorCode: "4821" };
  console.log(Object.assign(new Booking(), row).opens("4821")); // => false
  console.log(new Booking(row.doorCode).opens("4821")); // => true
}

// Proves: If a static method of `Booking` reads a `static #count` field as `this.#count`, calling that method on a subclass throws. Write `Booking.#count`.
{
  class Booking {
    static #count = 0;
    static throughThis() {
      return ++this.#count;
    }
    static byName() {
      return ++Booking.#count;
    }
  }
  class DryerBooking extends Booking {}
  DryerBooking.throughThis(); // throws TypeError
  console.log(DryerBooking.byName()); // => 1
}
