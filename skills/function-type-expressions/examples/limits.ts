/* eslint-disable */ // biome-ignore-all lint: an example
// Proves: A method that is saved as `const send = mailer.send` loses its `this`. A wrapper that calls `send(...args)` compiles, but throws when the method reads a field. Save `mailer.send.bind(mailer)` instead.
// Proves: To wrap a method for every instance, save `const original = Mailer.prototype.send`. Then write `Mailer.prototype.send = function (...args) { return original.bind(this)(...args); }`. Use `function`, because an arrow has no `this` of its own.
// Proves: In that wrapper, `original.apply(this, args)` works too, unless the method is generic, like `add<T>(job: T): T`. Then the result of `apply` is typed `unknown` and is refused (TS2322), whereas `bind` keeps `T`.
{
  class Mailer {
    from = "ops";
    send(to: string) {
      return `${this.from} to ${to}`;
    }
  }
  const mailer = new Mailer();
  const send = mailer.send;
  const arrow: Mailer["send"] = (...args) => send(...args);
  arrow("sales"); // throws TypeError

  const bound = mailer.send.bind(mailer);
  const forOne: Mailer["send"] = (...args) => bound(...args);
  console.log(forOne("sales")); // => ops to sales

  const original = Mailer.prototype.send;
  Mailer.prototype.send = function (...args) {
    console.log("sending");
    return original.bind(this)(...args);
  };
  console.log(new Mailer().send("sales"));
  // => sending
  // => ops to sales

  class Queue {
    add<T>(job: T) {
      return job;
    }
  }
  const add = Queue.prototype.add;
  Queue.prototype.add = function (...args) {
    return add.bind(this)(...args);
  };
  // @ts-expect-error TS2322: apply returns unknown
  Queue.prototype.add = function (...args) {
    return add.apply(this, args);
  };
}

// Proves: The annotation alone does not forward anything: `typeof push` also accepts a function with fewer parameters. Write `...args` to pass them all on.
{
  const push = (text: string, silent = false) => `${silent ? "badge" : "ring"}: ${text}`;
  const short: typeof push = (text) => push(text);
  const whole: typeof push = (...args) => push(...args);
  console.log(short("Done", true)); // => ring: Done
  console.log(whole("Done", true)); // => badge: Done
}

// Proves: If the wrapper returns something different, reuse only the parameters: `async (...args: Parameters<typeof push>) => push(...args)`.
{
  const push = (text: string) => `ring: ${text}`;
  // @ts-expect-error TS2322: a promise is not a string
  const whole: typeof push = async (...args) => push(...args);
  const queued = async (...args: Parameters<typeof push>) => push(...args);
  console.log(await queued("Done")); // => ring: Done
}

// Proves: `Parameters` and `ReturnType` lose a function's type parameters: for `const original = <T>(payload: T) => payload`, both give `unknown` in place of `T`. Annotate the wrapper with `typeof original`, which keeps it generic.
{
  const original = <T>(payload: T) => payload;
  type Payload = Parameters<typeof original>[0];
  //   ^? unknown
  const inParts = (...args: Parameters<typeof original>): ReturnType<typeof original> =>
    original(...args);
  const lost = inParts(new Date());
  //    ^? unknown
  const whole: typeof original = (...args) => original(...args);
  const kept = whole(new Date());
  //    ^? Date
}

// Proves: If a function has overloads, such as one signature for a `string` and another for a `number`, `Parameters` and `ReturnType` see only the last. A wrapper typed `typeof original` can be refused too, with "No overload matches this call" (TS2769). Write out the one signature that you use.
{
  function original(name: string): string;
  function original(id: number): number;
  function original(key: string | number) {
    return key;
  }
  type Result = ReturnType<typeof original>;
  //   ^? number
  type First = Parameters<typeof original>[0];
  //   ^? number
  // @ts-expect-error TS2769: no overload takes string | number
  const whole: typeof original = (...args) => original(...args);
  const byName = (name: string): string => original(name);
}

// Proves: `typeof original` includes any properties attached to the function, such as a debounced function's `cancel`. Supply those too, with `Object.assign(wrapper, { cancel: original.cancel })`, where `wrapper` takes `...args: Parameters<typeof original>`.
{
  const original = Object.assign((text: string) => text, { cancel: () => "cancelled" });
  // @ts-expect-error TS2322: cancel is missing
  const bare: typeof original = (...args) => original(...args);
  const whole: typeof original = Object.assign(
    (...args: Parameters<typeof original>) => original(...args),
    { cancel: original.cancel },
  );
  console.log(whole.cancel()); // => cancelled
}

// Proves: If the original is a type guard, with a return type such as `value is string`, the compiler refuses a wrapper that only forwards `...args` (TS2322). Write the wrapper in full: `(value: unknown): value is string => original(value)`.
{
  const isText = (value: unknown): value is string => typeof value === "string";
  // @ts-expect-error TS2322: the wrapper returns a plain boolean
  const forwarded: typeof isText = (...args) => isText(...args);
  const written: typeof isText = (value: unknown): value is string => isText(value);
}

// Proves: The compiler can refuse an override written with `Parameters` and `ReturnType` (TS2416) if the method is generic, has overloads, or returns `this` for chaining. Copy the signatures of such a method instead.
{
  class Mailer {
    send(to: string): this {
      return this;
    }
  }
  class Refused extends Mailer {
    // @ts-expect-error TS2416: this has become Mailer
    override send(...args: Parameters<Mailer["send"]>): ReturnType<Mailer["send"]> {
      return super.send(...args);
    }
  }
  class Staging extends Mailer {
    override send(to: string): this {
      return super.send(to);
    }
  }
}
{
  class Queue {
    add<T>(job: T): T {
      return job;
    }
    find(name: string): string;
    find(id: number): number;
    find(key: string | number) {
      return key;
    }
  }
  class Refused extends Queue {
    // @ts-expect-error TS2416: T has become unknown
    override add(...args: Parameters<Queue["add"]>): ReturnType<Queue["add"]> {
      return super.add(...args);
    }
    // @ts-expect-error TS2416: the overload for a string is gone
    override find(...args: Parameters<Queue["find"]>): ReturnType<Queue["find"]> {
      return super.find(...args);
    }
  }
  class Copied extends Queue {
    override add<T>(job: T): T {
      return super.add(job);
    }
    override find(name: string): string;
    override find(id: number): number;
    override find(key: string | number) {
      return typeof key === "string" ? super.find(key) : super.find(key);
    }
  }
}

// Proves: `Parameters` refuses an optional method, such as `onSend?` in an interface `Hooks` (TS2344). Write `Parameters<NonNullable<Hooks["onSend"]>>`.
{
  interface Hooks {
    onSend?(to: string): void;
  }
  // @ts-expect-error TS2344: the method may be undefined
  type Refused = Parameters<Hooks["onSend"]>;
  class Audit implements Hooks {
    onSend(...args: Parameters<NonNullable<Hooks["onSend"]>>) {
      const [to] = args;
      //     ^? string
    }
  }
}

// Proves: If `send` is an arrow function in a field, it is not on the prototype. A wrapper on `Mailer.prototype` then compiles but never runs. Wrap `mailer.send` on each instance instead.
{
  class Mailer {
    send = (to: string) => `to ${to}`;
  }
  const original = Mailer.prototype.send;
  Mailer.prototype.send = function (...args) {
    return `[staging] ${original.bind(this)(...args)}`;
  };
  const mailer = new Mailer();
  console.log(mailer.send("ops")); // => to ops

  const own = mailer.send;
  mailer.send = (...args) => `[staging] ${own(...args)}`;
  console.log(mailer.send("ops")); // => [staging] to ops
}
