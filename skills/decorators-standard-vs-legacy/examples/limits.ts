/* eslint-disable */
// Proves: A method decorator does not fit an arrow function in a field, and the compiler refuses it there (TS1240). Make the field a method, and call `bind` where you pass it as a callback, or it loses `this`.
{
  const audited = <This, Args extends unknown[], Result>(
    method: (this: This, ...args: Args) => Result,
    context: ClassMethodDecoratorContext<This>,
  ) => method;

  const withField = () =>
    class {
      // @ts-expect-error TS1240, TS1270: a field's decorator is given no method
      @audited printTicket = (hook: number) => hook;
    };

  class WithMethod {
    row = "B";
    @audited printTicket(hook: number) {
      return this.row + hook;
    }
  }
  const room = new WithMethod();
  [2].map(room.printTicket); // throws TypeError
  console.log([2].map(room.printTicket.bind(room))); // => [ 'B2' ]
}

// Proves: A decorator cannot change the type of a class, so using a member that it adds is a compile error. List that member in the class with `declare`, as in `declare serial: number`.
{
  function numbered<Base extends new (...args: any[]) => object>(
    base: Base,
    _: ClassDecoratorContext,
  ) {
    return class extends base {
      serial = 7;
    };
  }
  @numbered
  class Ticket {}

  // @ts-expect-error TS2339: the member exists only at run time
  console.log(new Ticket().serial); // => 7

  @numbered
  class Declared {
    declare serial: number;
  }
  console.log(new Declared().serial); // => 7
}
