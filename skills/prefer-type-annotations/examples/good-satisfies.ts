/* eslint-disable */
const docks = {
  inbound: { doors: 4 },
  outbound: { doors: 6 },
} satisfies Record<string, { doors: number }>;

// An annotation would have made this string.
type Dock = keyof typeof docks;
//   ^? "inbound" | "outbound"
