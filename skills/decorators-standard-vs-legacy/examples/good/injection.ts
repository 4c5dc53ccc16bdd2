/* eslint-disable */
import "reflect-metadata";

const injectable: ClassDecorator = () => {};
class Printer {}
interface CardReader {
  charge(cents: number): void;
}

@injectable
class Cloakroom {
  constructor(printer: Printer, reader: CardReader) {}
}
// A dependency injection library reads this list.
console.log(Reflect.getMetadata("design:paramtypes", Cloakroom));
// => [ [class Printer], [Function: Object] ]
