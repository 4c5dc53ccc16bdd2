/* eslint-disable */
// Not run: it only holds the codes that the pages name in passing, most of them crashes

// @ts-expect-error TS1192: the module has no default export
import shop from "./shop.ts";
// @ts-expect-error TS2724: the export is Receipt
import type { Reciept } from "./shop.ts";

declare const names: string[];
declare const bytes: Uint8Array;
declare const retry: (options: { attempts?: number; delay?: number }) => void;

// @ts-expect-error TS2551: the property is length
names.lenght;
// @ts-expect-error TS2550: groupBy is newer than this project's lib
Object.groupBy;
// @ts-expect-error TS2552: the variable is names
namez;
// @ts-expect-error TS2561: the option is attempts
retry({ atempts: 1 });
const unrelated = { wait: 1 };
// @ts-expect-error TS2559: no property in common
retry(unrelated);

// @ts-expect-error TS2345: the buffer may be shared
new Response(bytes);
new Response(new Uint8Array(bytes));
declare const frozen: readonly string[];
declare const sortAll: (list: string[]) => void;
// @ts-expect-error TS4104 (before 7: TS2345): the parameter is mutable
sortAll(frozen);
sortAll([...frozen]);

// @ts-expect-error TS2741 (before 7: TS1360): id is missing
({}) satisfies { id: number };
// @ts-expect-error TS2739: five properties are missing
const five: Record<"a" | "b" | "c" | "d" | "e", number> = {};
// @ts-expect-error TS2740: six properties are missing
const six: Record<"a" | "b" | "c" | "d" | "e" | "f", number> = {};

// @ts-expect-error TS7031: the pattern has no type
const heading = ({ title }) => String(title);
// @ts-expect-error TS7019: the rest parameter has no type
const countAll = (...items) => items.length;
// @ts-expect-error TS7015: the index is a string
names[String(0)];
// @ts-expect-error TS2536: K may not be a key of T
type Field<T, K extends string> = T[K];

declare const load: () => { id: number } | null | undefined;
declare const onClose: (() => void) | undefined;
// @ts-expect-error TS2531: nothing may match
document.querySelector("h1").id;
// @ts-expect-error TS2533: null or undefined
load().id;
// @ts-expect-error TS2722: the function is optional
onClose();
onClose?.();
const root = document.getElementById("root");
// @ts-expect-error TS18047: no element may have the id
root.id;
const loaded = load();
// @ts-expect-error TS18049: null or undefined
loaded.id;
let first: string;
if (names.length > 0) first = "yes";
// @ts-expect-error TS2454: one path assigns nothing
first.trim();

declare const read: () => unknown;
// @ts-expect-error TS2571: the result has no name
read().id;
const isMissing = (error: unknown) =>
  typeof error === "object" && error !== null && "code" in error && error.code === "ENOENT";
const seen = new Set();
//    ^? Set<unknown>

declare const move: (x: number, y: number) => void;
declare const log: (level: string, ...parts: string[]) => void;
// @ts-expect-error TS2556: the array may have any length
move(...names.map(Number));
// @ts-expect-error TS2555: the level is required
log();

class Box {
  label?: string;
  get size() {
    // @ts-expect-error TS2532: a field of this counts as having no name
    return this.label.length;
  }
}
// @ts-expect-error TS2351: an object is not a class
new unrelated();
// @ts-expect-error TS2348: a class needs new
Box();
// @ts-expect-error TS6234: size is a getter
new Box().size();

declare const state: "open" | "closed";
switch (state) {
  // @ts-expect-error TS2678: the state is in lower case
  case "Open":
  case "open":
  case "closed":
}
