/* eslint-disable */
import type { WikiPage } from "../model/index.js";

// Gives the path back if it exists. For an unknown key, Key & keyof T is never, and so is the result.
export type Valid<T, Path> = T extends object
  ? Path extends `${infer Key}.${infer Rest}`
    ? `${Key & keyof T}.${Valid<T[Key & keyof T], Rest>}`
    : Path & keyof T
  : never;

// Path is inferred from the argument. For a wrong path the parameter is never, so the call fails.
export const column = <Path extends string>(path: Path & Valid<WikiPage, Path>): string => path;
column("next.next.next.next.next.next.parent.title");
// @ts-expect-error TS2345: a page has no name
column("next.parent.name");
