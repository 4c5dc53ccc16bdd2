/* eslint-disable */
function audited<This, Args extends unknown[], Result>(
  method: (this: This, ...args: Args) => Result,
  context: ClassMethodDecoratorContext<This>,
) {
  return function (this: This, ...args: Args): Result {
    console.log(`audit: ${String(context.name)}`);
    return method.apply(this, args);
  };
}

class Kiosk {
  @audited
  printTicket(zone: number): void {}
}
new Kiosk().printTicket(2); // => audit: printTicket
