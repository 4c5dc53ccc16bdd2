/* eslint-disable */
import type { Exhibit } from "./collection.js";

// Lists every path, so it needs a depth limit. Each level triples the union.
type Paths<T, Depth extends 0[] = []> = Depth["length"] extends 7
  ? never
  : T extends object
    ? { [K in keyof T & string]: K | `${K}.${Paths<T[K], [...Depth, 0]>}` }[keyof T & string]
    : never;

const column = (path: Paths<Exhibit>): string => path;
column("next.room.floor");
// @ts-expect-error TS2345: valid, but past the limit
column("next.next.next.next.next.next.room.floor");
