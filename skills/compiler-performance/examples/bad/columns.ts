/* eslint-disable */
import type { WikiPage } from "./model.js";

// Lists every path, so it needs a depth limit. Each level triples the union.
type Paths<T, Depth extends 0[] = []> = Depth["length"] extends 7
  ? never
  : T extends object
    ? { [K in keyof T & string]: K | `${K}.${Paths<T[K], [...Depth, 0]>}` }[keyof T & string]
    : never;

const column = (path: Paths<WikiPage>): string => path;
// @ts-expect-error TS2345: valid, but past the limit
column("next.next.next.next.next.next.parent.title");
