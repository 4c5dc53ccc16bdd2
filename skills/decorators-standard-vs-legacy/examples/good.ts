/* eslint-disable */
function audited<This, Args extends readonly unknown[], Result>(
  method: (this: This, ...args: Args) => Result,
  context: ClassMethodDecoratorContext<This>,
) {
  return function (this: This, ...args: Args): Result {
    console.log(`audit: ${String(context.name)}`);
    return method.call(this, ...args);
  };
}

class Cloakroom {
  @audited
  printTicket(hook: number): void {}
}
new Cloakroom().printTicket(2); // => audit: printTicket
