/* eslint-disable */
// Proves: Naming the fields protects one level only: `({ id, author }) => ({ id, author })` still sends everything inside `author`. Rebuild each nested object, and each element of a nested array.
{
  type Person = { name: string };
  type Ticket = { author: Person; watchers: Person[] };
  const noor = { name: "Noor", pin: 4821 };
  const row = { author: noor, watchers: [noor] };

  const shallow = ({ author, watchers }: Ticket) => ({ author, watchers });
  console.log(JSON.stringify(shallow(row)));
  // => {"author":{"name":"Noor","pin":4821},"watchers":[{"name":"Noor","pin":4821}]}

  const toPerson = ({ name }: Person) => ({ name });
  const deep = ({ author, watchers }: Ticket) => ({
    author: toPerson(author),
    watchers: watchers.map(toPerson),
  });
  console.log(JSON.stringify(deep(row))); // => {"author":{"name":"Noor"},"watchers":[{"name":"Noor"}]}
}

// Proves: `Omit`, `Pick` and a return annotation change only the type, and remove nothing from the object. A spread copies the unlisted fields as well. To drop a field, build a new object without it.
{
  const row = { id: 7, risk: "high" };
  const omitted: Omit<typeof row, "risk"> = row;
  const picked: Pick<typeof row, "id"> = row;
  const returned = (): { id: number } => row;
  console.log([omitted, picked, returned(), { ...picked }].map((each) => "risk" in each));
  // => [ true, true, true, true ]
  console.log({ id: picked.id }); // => { id: 7 }
}

// Proves: The compiler does refuse an extra property in an object literal that you write inline as an argument, or assign to an annotated variable (TS2353). Store the same object in a variable with no annotation first, and it passes (`excess-property-checking`).
{
  // @ts-expect-error TS2353: risk is not a known property
  const direct: { id: number } = { id: 7, risk: "high" };
  const row = { id: 7, risk: "high" };
  const indirect: { id: number } = row;

  const send = (ticket: { id: number }) => ticket.id;
  // @ts-expect-error TS2353: the same for an inline argument
  send({ id: 7, risk: "high" });
  send(row);
}

// Proves: A class with a `private`, `protected` or `#` instance member is not matched by shape. It accepts instances of itself and its subclasses, but refuses an object literal and even an identical class that is declared elsewhere. To allow a fake, type the parameter with an interface of the public members that you use.
{
  class Reply {
    private text = "";
  }
  class Urgent extends Reply {}
  class Twin {
    private text = "";
  }
  const accepted: Reply[] = [new Reply(), new Urgent()];
  // @ts-expect-error TS2322: text is private in Reply
  const literal: Reply = { text: "" };
  // @ts-expect-error TS2322: separate declarations of a private property
  const twin: Reply = new Twin();

  class Client {
    private token = "";
    count = () => 1;
  }
  interface Counter {
    count(): number;
  }
  const realAndFake: Counter[] = [new Client(), { count: () => 0 }];

  class Guarded {
    protected text = "";
  }
  // @ts-expect-error TS2322: text is protected in Guarded
  const guarded: Guarded = { text: "" };
  class Hidden {
    #text = "";
  }
  // @ts-expect-error TS2741: #text is missing
  const hidden: Hidden = {};
}

// Proves: Subclasses that add no members, such as `class NotFound extends Error {}` and `class Forbidden extends Error {}`, are interchangeable to the compiler. Give each a tag, such as `readonly status = 404`.
{
  class NotFound extends Error {}
  class Forbidden extends Error {}
  const error: NotFound = new Forbidden();
  console.log(error instanceof NotFound); // => false

  class Missing extends Error {
    readonly status = 404;
  }
  class Denied extends Error {
    readonly status = 403;
  }
  // @ts-expect-error TS2322: 403 is not 404
  const tagged: Missing = new Denied();
}

// Proves: `type TicketId = string` and `type UserId = string` are the same type, so the compiler accepts one for the other (`branded-types` keeps them apart).
{
  type TicketId = string;
  type UserId = string;
  const close = (id: TicketId) => `Closed ticket ${id}`;
  const user: UserId = "noor";
  console.log(close(user)); // => Closed ticket noor
}

// Proves: A subclass cannot change a tag that its base class has fixed (TS2416). Give the base a wider type, as in `readonly status: number = 500`.
{
  class Fixed extends Error {
    readonly status = 500;
  }
  class Refused extends Fixed {
    // @ts-expect-error TS2416: 404 is not 500
    override readonly status = 404;
  }
  class HttpError extends Error {
    readonly status: number = 500;
  }
  class NotFound extends HttpError {
    override readonly status = 404;
  }
  // @ts-expect-error TS2322: the tag keeps them apart
  const missing: NotFound = new HttpError();
}
