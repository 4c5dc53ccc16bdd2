/* eslint-disable */
import "./good/arrays.js";

// Proves: With Good's `isArray`, an `unknown` value narrows to a read-only array, so copy it before you change it.
{
  function fromUnknown(payload: unknown) {
    if (!Array.isArray(payload)) return;
    // @ts-expect-error TS2339: read-only
    payload.push(1);
    [...payload].push(1);
  }
  function fromWritable(tags: string | string[]) {
    if (Array.isArray(tags)) tags.push("new");
    //                       ^? string[]
  }
  const fromReadonly = (tags: string | readonly string[]) =>
    Array.isArray(tags) ? tags.map((tag) => tag.trim()) : [tags.trim()];
  // The same signature without readonly leaves the array in the else branch.
  const isWritable = (value: unknown): value is unknown[] => Array.isArray(value);
  function withoutReadonly(tags: string | readonly string[]) {
    if (isWritable(tags)) return;
    const rest = tags;
    //    ^? string | readonly string[]
  }
  const fromGeneric = <T>(value: T | T[]): T[] => (Array.isArray(value) ? value : [value]);
}

// Proves: With Good's `isArray`, `list.filter(Array.isArray)` can leave the list's type unchanged. To narrow it to the elements that are arrays, write `list.filter((item) => Array.isArray(item))`.
{
  const mixed = ["a", ["b"]];
  const passed = mixed.filter(Array.isArray);
  //    ^? (string | string[])[]
  const wrapped = mixed.filter((item) => Array.isArray(item));
  //    ^? string[][]
}

// Proves: An augmentation creates nothing at run time. Keep a member such as `user` optional unless it is always set, or code that reads it too early compiles and throws.
declare global {
  interface URL {
    user: { id: string };
    optionalUser?: { id: string };
  }
}
new URL("app:home").user.id; // throws TypeError
// @ts-expect-error TS2532: an optional member has to be tested
const early = () => new URL("app:home").optionalUser.id;
