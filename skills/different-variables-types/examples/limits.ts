/* eslint-disable */ // biome-ignore-all lint: an example
// Proves: The compiler does not notice a new meaning that has the same type, such as Fahrenheit turned into Celsius. Within a function, rely on the names. Between functions, give each unit a type of its own, which makes the mix-up an error (`branded-types`).
{
  let target = 95;
  target = Math.round((target - 32) / 1.8);
  console.log(`${target}°F`); // => 35°F

  type Celsius = number & { readonly unit: "C" };
  type Fahrenheit = number & { readonly unit: "F" };
  const heatTo = (degrees: Celsius) => {};
  // @ts-expect-error TS2345: the wrong unit
  const onEntry = (degrees: Fahrenheit) => heatTo(degrees);
}

// Proves: After `let target: string | number = entry`, the compiler knows that `target` holds a string. If only one branch of an `if` converts it, `target` is `string | number` again afterwards. Inside a callback, `target` is also `string | number` if any line after the callback assigns to it. A separate `const` for each form avoids both.
{
  function reused(entry: string) {
    let target: string | number = entry;
    target.trim();
    const later = () => target;
    //    ^? () => string | number
    if (entry !== "off") target = Number(entry);
    const joined = target;
    //    ^? string | number
  }
  function separate(entry: string) {
    const text = entry.trim();
    const later = () => text;
    //    ^? () => string
    const degrees = text === "off" ? 0 : Number(text);
    //    ^? number
  }
}

// Proves: Normalising a parameter in place keeps its meaning, and is fine. After `if (typeof rooms === "string") rooms = [rooms]`, the compiler knows that `rooms` is an array.
{
  function heat(rooms: string | string[]) {
    if (typeof rooms === "string") rooms = [rooms];
    return rooms;
    //     ^? string[]
  }
}

// Proves: Do not reuse the name in an inner block. There, `const target = Number(target)` reads the new `target` before it has a value, which the compiler refuses (TS2448).
{
  function read(target: string) {
    if (target !== "") {
      // @ts-expect-error TS2448, TS7022: this is not the parameter
      const target = Number(target);
    }
  }
  read("95"); // throws ReferenceError
}
