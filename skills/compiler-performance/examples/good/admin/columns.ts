/* eslint-disable */
import type { WikiPage } from "../model/index.js";

// Follows only the path that was written.
type Has<T, Path> = Path extends `${infer Key extends keyof T & string}.${infer Rest}`
  ? Has<T[Key], Rest>
  : Path extends keyof T
    ? unknown
    : never;

const column = <Path extends string>(path: Path & Has<WikiPage, Path>): string => path;
column("next.next.next.next.next.next.parent.title");
// @ts-expect-error TS2345: a page has no name
column("next.parent.name");
