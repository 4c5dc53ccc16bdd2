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
// What a container sees. The interface is lost, so that parameter needs a token.
console.log(Reflect.getMetadata("design:paramtypes", Cloakroom));
// => [ [class Printer], [Function: Object] ]
