/* eslint-disable */
type Unique<T, Seen extends unknown[] = []> = T extends readonly [infer Head, ...infer Rest]
  ? Unique<Rest, Head extends Seen[number] ? Seen : [...Seen, Head]>
  : Seen;

function unique<const T extends readonly unknown[]>(items: T): Unique<T> {
  return [...new Set(items)] as Unique<T>;
}

const demo = unique(["leeds", "york", "leeds"]);
//    ^? ["leeds", "york"]

// Real routes come from data. This one is typed as empty, and holds two depots.
const stops = unique("leeds,york,leeds".split(","));
//    ^? []
console.log(stops.length); // => 2

// @ts-expect-error TS2493: valid code is refused
const firstStop = stops[0];

// Too strict and too loose at once.
type DeliveryTime = `${number}:${number}`;
const nonsense: DeliveryTime = "99:-1.5";
// @ts-expect-error TS2322: a valid time, but a computed one
const departure: DeliveryTime = "2026-07-01T08:30".slice(11);
