/* eslint-disable */
// Proves: Where you cannot add a tag, `"rate" in contract` narrows the union too. Choose a property that is required in one member and that the others never carry, or the test picks the wrong branch.
{
  type Contract = { monthlyPay: number } | { rate: number; hours: number };
  const grossPay = (contract: Contract) =>
    "rate" in contract ? contract.rate * contract.hours : contract.monthlyPay;
  console.log(grossPay({ rate: 20, hours: 150 })); // => 3000

  const salariedWithRate = { monthlyPay: 3000, rate: 20 };
  console.log(grossPay(salariedWithRate)); // => NaN
}

// Proves: Conversion functions accept more than you may want: `Number("")` and `Number(null)` are 0, and `Boolean("false")` is `true`. Reject empty text first if it is an error, and read a flag with `text === "true"`.
{
  console.log(Number(""), Number(null), Boolean("false")); // => 0 0 true
  const toBonus = (text: string | null) => (text?.trim() ? Number(text) : NaN);
  console.log(toBonus(""), toBonus(null), toBonus("250")); // => NaN NaN 250
  const toFlag = (text: string) => text === "true";
  console.log(toFlag("false"), toFlag("true")); // => false true
}

// Proves: A class exists at run time, so `instanceof` works on its instances. But `structuredClone` and JSON turn an instance of a plain class into an ordinary object, which fails `instanceof` and has no methods. The compiler does not notice, so rebuild the instance with `new`.
{
  class Payslip {
    gross = 3000;
    net() {
      return this.gross * 0.8;
    }
  }
  const slip = new Payslip();
  const cloned: Payslip = structuredClone(slip);
  const parsed: Payslip = JSON.parse(JSON.stringify(slip));
  console.log([slip, cloned, parsed].map((each) => each instanceof Payslip));
  // => [ true, false, false ]
  cloned.net(); // throws TypeError: not a function
  parsed.net(); // throws TypeError: not a function
  const rebuilt = Object.assign(new Payslip(), { gross: parsed.gross });
  console.log(rebuilt instanceof Payslip, rebuilt.net()); // => true 2400
}

// Proves: A generic function cannot test a value against its `T`. Have the caller pass a class to use with `instanceof`, or a type guard to call. A type guard is a function of type `(value: unknown) => value is T`: when it returns `true`, the compiler treats the value as a `T`.
{
  // @ts-expect-error TS2693: T is only a type
  const isT = <T>(value: unknown) => value instanceof T;

  const only = <T>(values: unknown[], isWanted: (value: unknown) => value is T) =>
    values.filter(isWanted);
  const dates = only([new Date(0), "soon"], (value) => value instanceof Date);
  //    ^? Date[]
  console.log(dates.length); // => 1

  const instances = <T>(values: unknown[], Class: new () => T) =>
    values.filter((value): value is T => value instanceof Class);
  const byClass = instances([new Date(0), "soon"], Date);
  //    ^? Date[]
  console.log(byClass.length); // => 1
}

// Proves: `readonly` and `private` are erased too, so they stop nothing at run time. To stop writes to an object's own properties, call `Object.freeze`.
// Proves: To hide a field at run time, write `#salary`. Avoid that in a class whose instances are wrapped in a `Proxy`, as by Vue's `reactive`, because reading the field then throws.
{
  class Employee {
    readonly id = 1;
    private bonus = 250;
    #salary = 3000;
    pay() {
      return this.#salary;
    }
  }
  console.log(new Employee().pay()); // => 3000
  new Proxy(new Employee(), {}).pay(); // throws TypeError
  console.log(JSON.stringify(Object.assign(new Employee(), { id: 2 }))); // => {"id":2,"bonus":250}
  Object.assign(Object.freeze({ id: 1 }), { id: 2 }); // throws TypeError
}

// Proves: JSON also turns a `Date` field into a string, so rebuild that too.
{
  class Payslip {
    paidAt: Date;
    constructor(paidAt: Date) {
      this.paidAt = paidAt;
    }
  }
  const parsed: Payslip = JSON.parse(JSON.stringify(new Payslip(new Date(0))));
  console.log(typeof parsed.paidAt); // => string
  new Payslip(parsed.paidAt).paidAt.getTime(); // throws TypeError: not a function
  console.log(new Payslip(new Date(parsed.paidAt)).paidAt.getTime()); // => 0
}
