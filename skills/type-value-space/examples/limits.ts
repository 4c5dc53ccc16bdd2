/* eslint-disable */
// Proves: In a callback whose parameter already has a type, such as one passed to `map`, `({ plate: string })` compiles. It renames `plate` to `string` and checks no type, so write `({ plate })`.
{
  const cars = [{ plate: 204 }];
  console.log(cars.map(({ plate: string }) => typeof string)); // => [ 'number' ]
  console.log(cars.map(({ plate }) => plate)); // => [ 204 ]
}

// Proves: A parameter of type `typeof Barrier` also demands the static members of `Barrier`. To accept any class that can be created with no arguments and whose instances fit, write `new () => Barrier`.
{
  class Barrier {
    static maker = "Acme";
    isOpen = false;
  }
  class Gate {
    isOpen = true;
  }
  // @ts-expect-error TS2741: Gate has no static maker
  const exact: typeof Barrier = Gate;
  const install = (Model: new () => Barrier) => new Model();
  console.log(install(Gate).isOpen); // => true
}

// Proves: `typeof Barrier` is the type of the constructor, so an instance does not fit it. `InstanceType<typeof Barrier>` leads back to the type of an instance.
{
  class Barrier {
    isOpen = false;
  }
  // @ts-expect-error TS2741: an instance is not the constructor
  const wrong: typeof Barrier = new Barrier();
  type Instance = InstanceType<typeof Barrier>;
  //   ^? Barrier
}

// Proves: `const Permit` and `type Permit` can exist side by side, and the compiler does not check that they describe the same thing. To keep them in step, derive the type from the value. If `const Permit` is an object that holds a table of constants, `typeof Permit` is the type of the whole table. For the union of its values, write `(typeof Permit)[keyof typeof Permit]`. Declare the table `as const`, because a plain object gives just `string` or `number`.
{
  type Permit = { zone: string };
  const Permit = 42;
  const permit: Permit = { zone: "B" };
  console.log(Permit, permit.zone); // => 42 B
}
{
  const Permit = { Resident: "R", Visitor: "V" } as const;
  type Whole = typeof Permit;
  //   ^? { readonly Resident: "R"; readonly Visitor: "V" }
  type Permit = (typeof Permit)[keyof typeof Permit];
  //   ^? "R" | "V"

  const Loose = { Resident: "R", Visitor: 2 };
  type Loose = (typeof Loose)[keyof typeof Loose];
  //   ^? string | number
}

// Proves: A type parameter is only a type, so the compiler refuses `new T()` (TS2693). Take the constructor as an argument: `(Model: new () => T) => new Model()`.
{
  // @ts-expect-error TS2693: T is not a value
  const fromType = <T>() => new T();
  const fromValue = <T>(Model: new () => T) => new Model();
  const made = fromValue(Date);
  //    ^? Date
}

// Proves: With the DOM library, `Location`, `Notification` and `Range` are already global types and values. If you forget to import your own type of that name, the compiler uses the browser's type, and reports your properties as missing (TS2339). Add the import.
{
  const globals = () => [Location, Notification, Range];
  // @ts-expect-error TS2339: this is the browser's Location
  const zoneOf = (location: Location) => location.zone;
  // @ts-expect-error TS2339: this is the browser's Notification
  const plateOf = (notice: Notification) => notice.plate;
  // @ts-expect-error TS2339: this is the browser's Range
  const hoursOf = (range: Range) => range.hours;
}
{
  // Your own type, once it is in scope, hides the global one.
  type Location = { zone: string };
  const zoneOf = (location: Location) => location.zone;
}

// Proves: `new () => Barrier` refuses an abstract class. To accept one too, write `abstract new () => Barrier`. You cannot then call `new` on the parameter (TS2511).
{
  abstract class Barrier {
    isOpen = false;
  }
  // @ts-expect-error TS2322: an abstract class cannot be created
  const creatable: new () => Barrier = Barrier;
  const anyClass: abstract new () => Barrier = Barrier;
  // @ts-expect-error TS2511: the class may be abstract
  const install = (Model: abstract new () => Barrier) => new Model();
}

// Proves: If the constructor is private, the compiler refuses `InstanceType` (TS2344), so write `(typeof Barrier)["prototype"]`.
{
  class Barrier {
    private constructor() {}
    isOpen = false;
  }
  // @ts-expect-error TS2344: the constructor is private
  type Refused = InstanceType<typeof Barrier>;
  type Instance = (typeof Barrier)["prototype"];
  //   ^? Barrier
}
