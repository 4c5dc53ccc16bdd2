/* eslint-disable */
interface Train {
  stops: string[];
  platform?: string;
}
function release(train: Train): void {
  delete train.platform;
}

export function boardLines({ platform, stops }: Train): string[] {
  if (platform === undefined) return [];
  return [platform.toUpperCase(), ...stops.map((stop) => platform.padEnd(4) + stop)];
}

function depart(train: Train): string {
  const { platform } = train;
  if (platform === undefined) return "Not in the station";
  release(train);
  return `Left from ${platform.toUpperCase()}`;
}
console.log(depart({ stops: ["Leeds"], platform: "4b" })); // => Left from 4B
