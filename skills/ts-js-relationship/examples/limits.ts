/* eslint-disable */ // biome-ignore-all lint: an example
// Proves: After `let done = false`, the compiler treats `done` as `false` until it sees another assignment, and it does not count one inside a callback. Annotating `: boolean` does not change that. Set the flag in a `for…of` loop, or compute it, as in `const done = items.some(…)`, which stops at the first match.
{
  let done: boolean = false;
  [1].forEach(() => (done = true));
  // @ts-expect-error TS2367: done is still taken to be false
  console.log(done === true); // => true

  const visited: number[] = [];
  const found = [1, 2].some((left) => {
    visited.push(left);
    return left > 0;
  });
  console.log(found === true, visited); // => true [ 1 ]
  let looped = false;
  for (const left of [1]) if (left > 0) looped = true;
  console.log(looped === true); // => true
}

// Proves: The compiler also assumes that a call changes no property. After `this.state = "idle"; this.step();` it refuses `this.state === "done"` (TS2367), even if `step` sets the state to "done". The comparison is right, so keep it. Move it into a method, `isDone() { return this.state === "done"; }`, where the compiler does not see the earlier assignment.
{
  class Cleaning {
    state: "idle" | "done" = "idle";
    step() {
      this.state = "done";
    }
    isDone() {
      return this.state === "done";
    }
    run() {
      this.state = "idle";
      this.step();
      // @ts-expect-error TS2367: state is still taken to be "idle"
      console.log(this.state === "done"); // => true
      console.log(this.isDone()); // => true
    }
  }
  new Cleaning().run();
}

// Proves: Code with a type error may run correctly, and code that compiles may still throw (`soundness-traps`).
{
  // @ts-expect-error TS2362: a string in arithmetic
  console.log("5" * 2); // => 10
  const rooms: string[] = [];
  rooms.reduce((all, room) => all + room); // throws TypeError
}

// Proves: The compiler allows some conversions to text: `"Room " + 12` compiles, and so does `undefined` or an object inside a template literal. To have the compiler refuse `undefined` and objects, pass the value to a formatting function whose parameter is a `string` or a `number`.
{
  console.log("Room " + 12); // => Room 12
  console.log(`${undefined} ${{ room: 12 }}`); // => undefined [object Object]

  const label = (room: string | number) => `Room ${room}`;
  // @ts-expect-error TS2345: undefined is refused
  label(undefined);
  // @ts-expect-error TS2345: so is an object
  label({ room: 12 });
}

// Proves: If the callback has to stay, as an event listener does, read the flag through `const isDone = () => done`.
{
  const desk = new EventTarget();
  let done = false;
  const isDone = () => done;
  desk.addEventListener("checkout", () => (done = true));
  desk.dispatchEvent(new Event("checkout"));
  // @ts-expect-error TS2367: done is still taken to be false
  console.log(done === true); // => true
  console.log(isDone() === true); // => true
}

// Proves: In rare cases, renaming a file from `.js` to `.ts` changes its meaning. `low < high > (limit)` is two comparisons in JavaScript, but TypeScript reads it as the generic call `low<high>(limit)`. Write `Number(low < high) > limit` to keep the JavaScript meaning.
{
  const [low, high, limit] = [1, 2, 0];
  const inJavaScript = new Function("low", "high", "limit", "return low < high > (limit)");
  console.log(inJavaScript(low, high, limit)); // => true
  // prettier-ignore
  // @ts-expect-error TS2349, TS2749: low is not callable, and high is not a type
  low < high > (limit); // throws TypeError: low is not a function
  console.log(Number(low < high) > limit); // => true
}
