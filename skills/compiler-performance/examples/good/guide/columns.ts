/* eslint-disable */
import type { Exhibit } from "../collection/index.js";

// Follows only the path that was written.
type Has<T, Path> = Path extends `${infer Key extends keyof T & string}.${infer Rest}`
  ? Has<T[Key], Rest>
  : Path extends keyof T
    ? unknown
    : never;

const column = <Path extends string>(path: Path & Has<Exhibit, Path>): string => path;
column("next.next.next.next.next.next.room.floor");
// @ts-expect-error TS2345: a room has no title
column("next.room.title");
