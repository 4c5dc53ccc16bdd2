/* eslint-disable */
interface Delivery {
  method: "door" | "locker";
  to: { street: string } | { lockerId: number };
}

function label(delivery: Delivery): string {
  return delivery.method === "locker"
    ? `Locker ${(delivery.to as { lockerId: number }).lockerId}`
    : (delivery.to as { street: string }).street;
}

console.log(label({ method: "locker", to: { street: "4 Mill Lane" } })); // => Locker undefined
