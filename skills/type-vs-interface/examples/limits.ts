/* eslint-disable */
// Proves: When a library wants a `Record<string, unknown>` and refuses your interface, pass `{ ...value }`, or rewrite that one shape as `type Pallet = { id: number }`. Keeping the interface and wrapping it in an alias or an intersection does not help: the library also refuses a value of `type Renamed = Pallet` or of `Pallet & { dock: number }`. Adding `[key: string]: unknown` to the interface gets it accepted, but lets misspelled properties through.
{
  const log = (fields: Record<string, unknown>) => {};
  interface Pallet {
    id: number;
  }
  const pallet: Pallet = { id: 1 };
  // @ts-expect-error TS2345: the index signature is missing
  log(pallet);
  log({ ...pallet });
  type Aliased = { id: number };
  const aliased: Aliased = pallet;
  log(aliased);

  type Renamed = Pallet;
  // @ts-expect-error TS2345: it is still the interface
  const renamed = (value: Renamed) => log(value);
  // @ts-expect-error TS2345: so is one part of the intersection
  const docked = (value: Pallet & { dock: number }) => log(value);

  interface Open {
    id: number;
    [key: string]: unknown;
  }
  const open: Open = { id: 1, wieghtKg: 410 };
  log(open);
}

// Proves: A parameter of type `Json`, declared as `type Json = string | number | boolean | null | Json[] | { [key: string]: Json }`, refuses an interface at any depth, and `{ ...value }` fixes only the top level. Declare the nested shapes with `type` as well.
{
  type Json = string | number | boolean | null | Json[] | { [key: string]: Json };
  interface Slot {
    aisle: string;
  }
  // @ts-expect-error TS2322: the nested interface has no index signature
  const nested = (pallet: { slot: Slot }): Json => ({ ...pallet });
  type SlotAlias = { aisle: string; full: boolean; note?: string | null };
  const aliased = (pallet: { slot: SlotAlias }): Json => pallet;
}

// Proves: An interface cannot extend a union (TS2312). To add a field to every member, intersect instead: `Load & { dock: number }`.
{
  type Load = { pallets: number } | { litres: number };
  // @ts-expect-error TS2312: the base is a union
  interface Extended extends Load {}
  type Docked = Load & { dock: number };
  const loads: Docked[] = [
    { pallets: 2, dock: 1 },
    { litres: 900, dock: 2 },
  ];
}

// Proves: When `&` gives one property two different fixed values, as in `{ kind: "pallet" } & { kind: "crate" }`, the whole type becomes `never`, not just that property. If you meant either kind, write `|`.
{
  type Both = { kind: "pallet" } & { kind: "crate" };
  //   ^? never
  type Either = { kind: "pallet" } | { kind: "crate" };
  const loads: Either[] = [{ kind: "pallet" }, { kind: "crate" }];
}

// Proves: Replacing a field through `Omit` works on a plain object type. If the base has an index signature such as `[key: string]: unknown`, `Omit` erases its other named fields too, and on a union it keeps only the shared fields (`dry-types` has a fix for each).
{
  type Plain = { id: number; weightKg: number };
  interface FromPlain extends Omit<Plain, "id"> {
    id: string;
  }
  // @ts-expect-error TS2741: weightKg is still required
  const kept: FromPlain = { id: "PX-9" };

  type Open = { id: number; weightKg: number; [key: string]: unknown };
  interface FromOpen extends Omit<Open, "id"> {
    id: string;
  }
  const erased: FromOpen = { id: "PX-9" };

  type Shared = keyof Omit<Plain | { id: number; litres: number }, "id">;
  //   ^? never
}

// Proves: Both forms can be generic and recursive, an interface can extend an object `type`, and a class can implement either.
{
  type Crate<T> = { item: T; inner?: Crate<T> };
  interface Box<T> extends Crate<T> {
    next?: Box<T>;
  }
  class Parcel implements Crate<string>, Box<string> {
    item = "tape";
  }
  const box: Box<string> = { item: "wrap", inner: new Parcel(), next: new Parcel() };
  console.log(box.next?.item); // => tape
}

// Proves: Nor can an interface extend a type parameter `T` or `Omit<T, "id">`, so write `T & { dock: number }`.
{
  // @ts-expect-error TS2312: the members of T are not known
  interface Docked<T> extends T {}
  // @ts-expect-error TS2312: nor are those of Omit<T, "id">
  interface Relabelled<T> extends Omit<T, "id"> {}
  type AtDock<T> = T & { dock: number };
  const docked: AtDock<{ id: number }> = { id: 1, dock: 2 };
  type Partner<T> = Omit<T, "id"> & { id: string };
  const inbound: Partner<{ id: number; weightKg: number }> = { id: "PX-9", weightKg: 410 };
}

// Proves: In `function ship<T extends Pallet>(item: T)`, even `log({ ...item })` is refused. Write `const pallet: Pallet = item`, then `log({ ...pallet })`.
{
  interface Pallet {
    id: number;
  }
  const log = (fields: Record<string, unknown>) => fields;
  function ship<T extends Pallet>(item: T) {
    // @ts-expect-error TS2345: the copy is still a T
    log({ ...item });
    const pallet: Pallet = item;
    log({ ...pallet });
  }
}

// Proves: A spread leaves out a class's getters and an error's `message`, so `log({ ...error })` compiles and loses the text. Name such fields: `log({ message: error.message })`.
{
  const log = (fields: Record<string, unknown>) => console.log(fields);
  const error = new Error("Dock closed");
  log({ ...error }); // => {}
  log({ message: error.message }); // => { message: 'Dock closed' }

  class Pallet {
    get weightKg() {
      return 410;
    }
  }
  log({ ...new Pallet() }); // => {}
}
