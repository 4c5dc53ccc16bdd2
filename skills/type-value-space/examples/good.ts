/* eslint-disable */
// The pattern first, then one type for the whole object.
const hoursBilled = ({ minutes }: { minutes: number }) => Math.ceil(minutes / 60);
console.log(hoursBilled({ minutes: 90 })); // => 2

const tariff = { hourly: 3, overnight: 12 };
type Rate = keyof typeof tariff;
//   ^? "hourly" | "overnight"

class Barrier {
  isOpen = false;
}
const install = (Model: typeof Barrier) => new Model();
console.log(install(Barrier).isOpen); // => false

interface Permit {
  zone: string;
}
// Test something that exists at run time: a property, or a tag.
const parksFree = (pass: Permit | { paid: number }) => "zone" in pass;
console.log(parksFree({ zone: "B" })); // => true
