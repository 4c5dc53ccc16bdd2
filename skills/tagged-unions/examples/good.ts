/* eslint-disable */
type Delivery =
  { method: "door"; to: { street: string } } | { method: "locker"; to: { lockerId: number } };

function label(delivery: Delivery): string {
  return delivery.method === "locker" ? `Locker ${delivery.to.lockerId}` : delivery.to.street;
}

console.log(label({ method: "locker", to: { lockerId: 12 } })); // => Locker 12

// @ts-expect-error TS2353 (before 7: TS2345): a locker has no street
label({ method: "locker", to: { street: "4 Mill Lane" } });
