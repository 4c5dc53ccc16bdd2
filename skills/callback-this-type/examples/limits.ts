/* eslint-disable */ // biome-ignore-all lint: an example
// Proves: An arrow function keeps the `this` of the code around it, whatever the callback's type declares and whatever `call` supplies. To get the API's object, write `function`, or use the argument.
{
  type Gate = { name: string };
  const north = { name: "north" };
  const onScan = (listener: (this: Gate, gate: Gate) => void) => listener.call(north, north);
  class Hall {
    name = "hall";
    listen() {
      onScan(() => console.log(this.name));
      onScan(function () {
        console.log(this.name);
      });
      onScan((gate) => console.log(gate.name));
    }
  }
  new Hall().listen();
  // => hall
  // => north
  // => north
}

// Proves: A `function` nested in a method does not get the instance (TS2683). Annotating its `this` silences the error, but supplies no object. Write an arrow function there.
{
  class Turnstile {
    entries = 0;
    nested() {
      ["ticket"].forEach(function () {
        // @ts-expect-error TS2683: not the instance
        this.entries += 1;
      });
    }
    annotated() {
      ["ticket"].forEach(function (this: Turnstile) {
        this.entries += 1;
      });
    }
    arrow() {
      ["ticket"].forEach(() => (this.entries += 1));
      return this.entries;
    }
  }
  new Turnstile().annotated(); // throws TypeError
  console.log(new Turnstile().arrow()); // => 1
}

// Proves: In a constructor function, such as `function Queue() { this.items = [] }`, `this` has no type either (TS2683). Write a `class` (`write-modern-javascript`).
{
  function OldQueue() {
    // @ts-expect-error TS2683: nothing says what this is
    this.items = [];
  }
  class Queue {
    items: string[] = [];
  }
  const { items } = new Queue();
  //      ^? string[]
}

// Proves: The compiler lets you take a method off its object, and Good's `onScan` still accepts `south.admit`, which then counts at the wrong gate. Pass `() => south.admit()`.
{
  class Turnstile {
    entries = 0;
    admit() {
      this.entries += 1;
    }
  }
  function onScan(gate: Turnstile, listener: (this: Turnstile, gate: Turnstile) => void) {
    listener.call(gate, gate);
  }
  const north = new Turnstile();
  const south = new Turnstile();
  onScan(north, south.admit);
  console.log(north.entries, south.entries); // => 1 0
  onScan(north, () => south.admit());
  console.log(north.entries, south.entries); // => 1 1

  const detached: (this: void) => void = south.admit;
  detached(); // throws TypeError
}

// Proves: Declaring the method as `admit(this: Turnstile)` is not enough. The compiler then refuses `const { admit } = south; admit()` (TS2684), but still allows `forEach(south.admit)`, because `forEach` does not declare a `this` for its callback.
{
  class Turnstile {
    entries = 0;
    admit(this: Turnstile) {
      this.entries += 1;
    }
  }
  const { admit } = new Turnstile();
  // @ts-expect-error TS2684: no object
  const bare = () => admit();
  ["ticket"].forEach(admit); // throws TypeError

  const later = (callback: (this: void) => void) => {};
  // @ts-expect-error TS2345: void conflicts with Turnstile
  later(admit);

  class Undeclared {
    entries = 0;
    admit() {
      this.entries += 1;
    }
  }
  later(new Undeclared().admit); // compiles: the method must declare its this too
}

// Proves: For a method that you often pass around, write an arrow field, `admit = () => { … }`, which keeps its object. In exchange, each instance gets its own copy of the function, and a subclass cannot call it through `super` (TS2855).
{
  class Turnstile {
    entries = 0;
    admit = () => {
      this.entries += 1;
    };
  }
  const south = new Turnstile();
  ["ticket"].forEach(south.admit);
  console.log(south.entries); // => 1
  console.log(south.admit === new Turnstile().admit); // => false

  class StaffGate extends Turnstile {
    wave() {
      // @ts-expect-error TS2855: a field is not on the prototype
      super.admit();
    }
  }
}

// Proves: If a framework watches an instance through a `Proxy`, as Vue's `reactive` does, an arrow field writes to the unwrapped object, and the framework misses the change. Use a method there.
{
  class Turnstile {
    entries = 0;
    field = () => (this.entries += 1);
    method() {
      this.entries += 1;
    }
  }
  let writesSeen = 0;
  const watched = new Proxy(new Turnstile(), {
    set(gate, key, value) {
      writesSeen += 1;
      return Reflect.set(gate, key, value);
    },
  });
  watched.field();
  console.log(writesSeen); // => 0
  watched.method();
  console.log(writesSeen); // => 1
}

// Proves: Each `() => south.admit()` is a new function, so `removeEventListener` with a second one removes nothing. Keep the arrow in a variable, and pass that both times.
{
  const south = {
    entries: 0,
    admit() {
      this.entries += 1;
    },
  };
  const leaky = new EventTarget();
  leaky.addEventListener("scan", () => south.admit());
  leaky.removeEventListener("scan", () => south.admit());
  leaky.dispatchEvent(new Event("scan"));
  console.log(south.entries); // => 1

  const scanner = new EventTarget();
  const admit = () => south.admit();
  scanner.addEventListener("scan", admit);
  scanner.removeEventListener("scan", admit);
  scanner.dispatchEvent(new Event("scan"));
  console.log(south.entries); // => 1
}
