/* eslint-disable */
// Proves: A property stays narrowed after a call or an `await`, even if the code that ran has changed it. Copy the property to a `const`, then test and use the copy (`consistent-aliases`).
{
  const alert: { owner?: string } = {};
  const release = async () => delete alert.owner;
  async function stale() {
    if (alert.owner === undefined) return;
    await release();
    return alert.owner.trim();
  }
  async function copied() {
    const { owner } = alert;
    if (owner === undefined) return;
    await release();
    return owner.trim();
  }
  alert.owner = "Ana";
  await stale(); // throws TypeError
  alert.owner = "Ana";
  console.log(await copied()); // => Ana
}

// Proves: Under `noUncheckedIndexedAccess`, the type of `list[i]` still includes `undefined` after you test `i < list.length`. Test the value that you read, or loop with `for...of`.
{
  const list = ["Ana"];
  for (let i = 0; i < list.length; i++) {
    const name = list[i];
    //    ^? string | undefined
    if (name !== undefined) name.trim();
  }
  for (const name of list) name.trim();
}

// Proves: A lookup in a plain object typed `Record<string, T>` also finds inherited keys such as `"constructor"`, so a test for `undefined` does not catch them. Use a `Map` for keys that come from outside.
{
  const team: string = "constructor";
  const owners: Record<string, string> = {};
  owners[team]?.trim(); // throws TypeError
  console.log(new Map<string, string>().get(team)); // => undefined
}

// Proves: An object, like an array, passes as a wider type: a function that takes `{ ms: number | null }` can write `null` into your `{ ms: number }`. Return a changed copy instead of writing to a parameter. A `Readonly` parameter refuses a direct write, but can still be passed to another function that writes.
{
  type Sample = { ms: number | null };
  const clear = (sample: Sample) => (sample.ms = null);
  function inspect(sample: Readonly<Sample>) {
    // @ts-expect-error TS2540: a direct write
    const write = () => (sample.ms = null);
    clear(sample);
  }
  const latest = { ms: 12.5 };
  inspect(latest);
  latest.ms.toFixed(); // throws TypeError

  const cleared = (sample: Readonly<Sample>): Sample => ({ ...sample, ms: null });
  const kept = { ms: 12.5 };
  console.log(cleared(kept).ms, kept.ms); // => null 12.5
}

// Proves: A class's method may accept fewer types than the method that it implements or overrides, with no error. Declare `write` in the interface as a property, `write: (value: string | number) => void`, and the class's `write` method is checked. If a base class declares `write` as a property, its subclasses have to use a property too, because the compiler refuses a method there (TS2425).
{
  type Value = string | number;
  class Base {
    write(value: Value) {}
  }
  class Overriding extends Base {
    override write(value: string) {
      value.trim();
    }
  }
  const sink: Base = new Overriding();
  sink.write(503); // throws TypeError

  interface Loose {
    write(value: Value): void;
  }
  class Accepted implements Loose {
    write(value: string) {}
  }
  interface Strict {
    write: (value: Value) => void;
  }
  class Refused implements Strict {
    // @ts-expect-error TS2416: it has to take numbers too
    write(value: string) {}
  }

  class WithProperty {
    write = (value: Value) => {};
  }
  class AsMethod extends WithProperty {
    // @ts-expect-error TS2425: a method cannot override a property
    override write(value: Value) {}
  }
  class AsProperty extends WithProperty {
    override write = (value: Value) => {};
  }
}

// Proves: An optional property can hold a value of the wrong type. A variable holding `{ id: 1, note: 5 }` is assignable to `{ id: number }`, which is assignable to `{ id: number; note?: string }`. `note` is then typed as a string and holds 5. Build the smaller object field by field, as in `{ id: row.id }`, so that nothing extra comes along.
{
  const row = { id: 1, note: 5 };
  const withId: { id: number } = row;
  const alert: { id: number; note?: string } = withId;
  alert.note?.trim(); // throws TypeError
  const rebuilt: { id: number; note?: string } = { id: row.id };
  console.log(rebuilt.note); // => undefined
}
