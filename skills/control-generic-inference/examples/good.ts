/* eslint-disable */
function dial<Mode extends string>(modes: readonly Mode[], initial: NoInfer<Mode>): number {
  return modes.indexOf(initial);
}
console.log(dial(["heat", "cool"], "heat")); // => 0
// @ts-expect-error TS2345: not one of the modes
dial(["heat", "cool"], "heta");

function defineZones<const Zones extends readonly { name: string }[]>(zones: Zones): Zones {
  return zones;
}
const zones = defineZones([{ name: "hall" }, { name: "loft" }]);
type ZoneName = (typeof zones)[number]["name"];
//   ^? "hall" | "loft"

// The intersection keeps the literals from being absorbed, so editors still offer them.
type Programme = "eco" | "away" | (string & {});
//   ^? "eco" | "away" | (string & {})
const weekend: Programme = "lie-in";
