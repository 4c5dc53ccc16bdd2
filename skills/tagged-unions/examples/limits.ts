/* eslint-disable */
// Proves: A tag can be a string, number or boolean literal, `null` or `undefined`.
{
  type Tagged =
    | { tag: "a"; a: 1 }
    | { tag: 2; b: 2 }
    | { tag: true; c: 3 }
    | { tag: null; d: 4 }
    | { tag: undefined; e: 5 };
  function read(value: Tagged) {
    if (value.tag === "a") return value.a;
    if (value.tag === 2) return value.b;
    if (value.tag === true) return value.c;
    return value.tag === null ? value.d : value.e;
  }
  console.log(read({ tag: undefined, e: 5 })); // => 5
}

// Proves: Do not add a catch-all variant with `method: string`: it could also be `"locker"`, so checking for `"locker"` no longer gives you the locker's fields. Turn unknown values into a literal such as `"other"` when you parse.
{
  type Locker = { method: "locker"; lockerId: number };
  function open(delivery: Locker | { method: string }) {
    // @ts-expect-error TS2339: the catch-all variant is still possible
    if (delivery.method === "locker") return delivery.lockerId;
  }
  function closed(delivery: Locker | { method: "other" }) {
    if (delivery.method === "locker") return delivery.lockerId;
  }
}

// Proves: In `const draft = { method: "door", to }`, the tag is inferred as `string`, so `draft` is refused as a `Delivery`. Annotate the variable as `Delivery`, or add `satisfies Delivery`.
{
  type Delivery = { method: "door"; to: string } | { method: "locker"; to: number };
  const to = "4 Mill Lane";
  const draft = { method: "door", to };
  // @ts-expect-error TS2322: the tag is a string
  const refused: Delivery = draft;
  const annotated: Delivery = { method: "door", to };
  const checked = { method: "door", to } satisfies Delivery;
  const accepted: Delivery[] = [annotated, checked];
}

// Proves: After `const { method, to } = delivery`, checking `method` still narrows `to`, as it does for destructured parameters that are never reassigned. The link is lost with `let`, for the fields inside `...rest`, or with a default on either name, as in `{ method = "door", to }`. In those cases, check `delivery.method` first and destructure inside the branch.
{
  type Delivery = { method: "door"; to: string } | { method: "locker"; to: number };
  const parameters = ({ method, to }: Delivery) => method === "locker" && to.toFixed();
  function constant(delivery: Delivery) {
    const { method, to } = delivery;
    if (method === "locker") to.toFixed();
  }
  function withLet(delivery: Delivery) {
    let { method, to } = delivery;
    // @ts-expect-error TS2339: let
    if (method === "locker") to.toFixed();
  }
  function withRest({ method, ...rest }: Delivery) {
    // @ts-expect-error TS2339: rest
    if (method === "locker") rest.to.toFixed();
  }
  const besideRest = ({ method, to, ...rest }: Delivery) => method === "locker" && to.toFixed();
  function withDefault({ method = "door", to }: Delivery) {
    // @ts-expect-error TS2339: a default
    if (method === "locker") to.toFixed();
  }
  function withPayloadDefault({ method, to = "" }: Delivery) {
    // @ts-expect-error TS2339: a default on the payload
    if (method === "locker") to.toFixed();
  }
  function checkedFirst(delivery: Delivery) {
    if (delivery.method !== "locker") return;
    let { method, ...rest } = delivery;
    rest.to.toFixed();
  }
}

// Proves: Before you check the tag, you can read or destructure only the fields that every variant has. `Omit` on the union also keeps only those fields (`control-union-distribution`).
{
  type Scan = { id: 1; event: "loaded"; van: string } | { id: 1; event: "signed"; signer: string };
  const shared = ({ id, event }: Scan) => [id, event];
  // @ts-expect-error TS2339: one variant has no signer
  const partial = ({ signer }: Scan) => signer;
  type Kept = keyof Omit<Scan, "id">;
  //   ^? "event"
}

// Proves: If you cannot add a tag, `"signer" in scan` narrows too. But a scan with a `van` and an extra `signer: null` also passes that test. Use `in` only with a key that the other variants never carry at run time (`exclusive-or-properties`).
{
  type Scan = { van: string } | { signer: string };
  const describe = (scan: Scan) => ("signer" in scan ? scan.signer.trim() : scan.van);
  console.log(describe({ signer: "Noor" })); // => Noor
  const loaded = { van: "V2", signer: null };
  describe(loaded); // throws TypeError
}

// Proves: `filter` does not narrow the array when its callback destructures the tag, as in `({ event }) => event === "signed"`, when it also tests another field, or when the element type is a type parameter `T`. Use `flatMap` there: `scans.flatMap((scan) => (scan.event === "signed" ? [scan.signer] : []))`.
{
  type Scan = { event: "loaded" } | { event: "signed"; signer: string };
  function signersOf(scans: Scan[]) {
    // @ts-expect-error TS2339: the elements are still any Scan
    scans.filter(({ event }) => event === "signed").map((scan) => scan.signer);
    const named = scans.filter((scan) => scan.event === "signed" && scan.signer !== "");
    // @ts-expect-error TS2339: a second test
    named.map((scan) => scan.signer);
    return scans.flatMap((scan) =>
      scan.event === "signed" && scan.signer !== "" ? [scan.signer] : [],
    );
  }
  function generic<T extends Scan>(scans: T[]): string[] {
    // @ts-expect-error TS2339: a generic element
    scans.filter((scan) => scan.event === "signed").map((scan) => scan.signer);
    return scans.flatMap((scan) => (scan.event === "signed" ? [scan.signer] : []));
  }
  // A union that only contains a T does narrow.
  type Result<T> = { ok: true; value: T } | { ok: false };
  const values = <T>(all: Result<T>[]): T[] => all.filter((one) => one.ok).map((one) => one.value);

  const scans: Scan[] = [{ event: "loaded" }, { event: "signed", signer: "Noor" }];
  console.log(signersOf(scans), generic(scans)); // => [ 'Noor' ] [ 'Noor' ]
}

// Proves: Before the tag is checked, `delivery.method = "locker"` compiles, and leaves a door's `to` in place. Mark the tag `readonly` in every variant, and replace the whole object.
{
  type Delivery = { method: "door"; to: string } | { method: "locker"; to: number };
  function reroute(delivery: Delivery) {
    delivery.method = "locker";
    return delivery;
  }
  console.log(reroute({ method: "door", to: "Mill Lane" })); // => { method: 'locker', to: 'Mill Lane' }

  type Fixed = { readonly method: "door"; to: string } | { readonly method: "locker"; to: number };
  function rerouteOrder(order: { delivery: Fixed }) {
    // @ts-expect-error TS2540: the tag cannot change alone
    order.delivery.method = "locker";
    order.delivery = { method: "locker", to: 12 };
  }
}
