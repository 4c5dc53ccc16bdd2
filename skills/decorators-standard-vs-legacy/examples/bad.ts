/* eslint-disable */
// A legacy decorator, in a project without experimentalDecorators.
function audited(_target: object, name: string, descriptor: PropertyDescriptor): void {
  const method = descriptor.value;
  descriptor.value = function (...args: unknown[]) {
    console.log(`audit: ${name}`);
    return method.apply(this, args);
  };
}

function startKiosk(): void {
  class Kiosk {
    // @ts-expect-error TS1241: it is called with two arguments, and expects three
    @audited
    printTicket(zone: number): void {}
  }
  new Kiosk().printTicket(2);
}
startKiosk(); // throws TypeError: Cannot read properties of undefined
