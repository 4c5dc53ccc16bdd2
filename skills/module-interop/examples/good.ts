/* eslint-disable */
import initialsModule from "./vendor/initials.cjs";
import slugModule from "./vendor/slug.cjs";

function unwrap<T>(imported: T | { default: T }): T {
  // oxlint-disable-next-line typescript/no-unsafe-type-assertion -- module.exports is the value
  return (imported as { default?: T }).default ?? (imported as T);
}
const slug = unwrap(slugModule);
const initials = unwrap(initialsModule);
//    ^? (text: string) => string

console.log(slug("Ada Byron"), initials("Ada Byron")); // => ada-byron AB
