/* eslint-disable */
// In a destructuring pattern, a colon renames. This declares a variable called number.
// @ts-expect-error TS7031, TS2304: number is an implicit any, and there is no minutes
const hoursBilled = ({ minutes: number }) => Math.ceil(minutes / 60);

const tariff = { hourly: 3, overnight: 12 };
// @ts-expect-error TS2749: tariff is a value
type Rate = keyof tariff;

class Barrier {
  isOpen = false;
}
// As a type, Barrier means an instance.
// @ts-expect-error TS2351: this expression is not constructable
const install = (Model: Barrier) => new Model();

interface Permit {
  zone: string;
}
// @ts-expect-error TS2693: Permit is gone by the time this runs
const parksFree = (pass: Permit | { paid: number }) => pass instanceof Permit;
parksFree({ zone: "B" }); // throws ReferenceError
