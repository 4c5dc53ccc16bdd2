/* eslint-disable */
interface Run {
  readonly player: string;
  readonly score: number;
}

function podium(runs: readonly Run[]): Run[] {
  return runs.toSorted((a, b) => b.score - a.score).slice(0, 3);
}

const runs: readonly Run[] = [
  { player: "Ines", score: 40 },
  { player: "Tariq", score: 95 },
];

console.log(`Best: ${podium(runs)[0]?.player}`); // => Best: Tariq
console.log(`Latest: ${runs.at(-1)?.player}`); // => Latest: Tariq

// @ts-expect-error TS2339: a readonly array has no sort
runs.sort();
