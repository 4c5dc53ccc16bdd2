/* eslint-disable */
interface Train {
  stops: string[];
  platform?: string;
}
function release(train: Train): void {
  delete train.platform;
}

export function boardLines(train: Train): string[] {
  const { platform } = train;
  if (train.platform === undefined) return [];
  // @ts-expect-error TS18048: the property was checked, not the copy
  const heading = platform.toUpperCase();
  // @ts-expect-error TS18048: for all the compiler knows, the callback runs later
  return [heading, ...train.stops.map((stop) => train.platform.padEnd(4) + stop)];
}

function depart(train: Train): string {
  if (train.platform === undefined) return "Not in the station";
  release(train);
  return `Left from ${train.platform.toUpperCase()}`;
}
depart({ stops: ["Leeds"], platform: "4b" }); // throws TypeError
