/* eslint-disable */
function dial<Mode extends string>(modes: readonly Mode[], initial: Mode): number {
  return modes.indexOf(initial);
}
// The typo joins Mode instead of being checked against it.
console.log(dial(["heat", "cool"], "heta")); // => -1

function defineZones<Zones extends readonly { name: string }[]>(zones: Zones): Zones {
  return zones;
}
const zones = defineZones([{ name: "hall" }, { name: "loft" }]);
type ZoneName = (typeof zones)[number]["name"];
//   ^? string

// Built-in programmes, or one that the owner has named.
type Programme = "eco" | "away" | string;
//   ^? string
