/* eslint-disable */
// A legacy decorator, in a project without experimentalDecorators.
function audited(_target: object, name: string, descriptor: PropertyDescriptor): void {
  const method = descriptor.value;
  descriptor.value = function (...args: unknown[]) {
    console.log(`audit: ${name}`);
    return method.apply(this, args);
  };
}

function start(): void {
  class Cloakroom {
    // @ts-expect-error TS1241: it is called with two arguments, and expects three
    @audited
    printTicket(hook: number): void {}
  }
  new Cloakroom().printTicket(2);
}
start(); // throws TypeError: Cannot read properties of undefined
