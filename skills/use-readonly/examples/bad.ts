/* eslint-disable */
interface Run {
  player: string;
  score: number;
}

function podium(runs: Run[]): Run[] {
  return runs.sort((a, b) => b.score - a.score).slice(0, 3);
}

// In the order played.
const runs: Run[] = [
  { player: "Ines", score: 40 },
  { player: "Tariq", score: 95 },
];

console.log(`Best: ${podium(runs)[0]?.player}`); // => Best: Tariq
console.log(`Latest: ${runs.at(-1)?.player}`); // => Latest: Ines
