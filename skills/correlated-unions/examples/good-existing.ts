/* eslint-disable */
// #region derive
type Move = { kind: "loot"; gold: number } | { kind: "travel"; to: string };

// Here `as` chooses each key, giving { loot: …; travel: … }. It is not a cast.
type ByKind = { [M in Move as M["kind"]]: M };

const narrators: { [K in keyof ByKind]: (move: ByKind[K]) => string } = {
  loot: (move) => `Found ${move.gold} gold`,
  travel: (move) => `Went to ${move.to}`,
};

// Without & { kind: K }, the compiler refuses the call below.
function narrate<K extends keyof ByKind>(move: ByKind[K] & { kind: K }): string {
  return narrators[move.kind](move);
}
// #endregion

const savedGame: Move[] = [{ kind: "loot", gold: 40 }];
console.log(savedGame.map(narrate)); // => [ 'Found 40 gold' ]
for (const move of savedGame) {
  console.log(narrate(move)); // => Found 40 gold
  // @ts-expect-error TS2345: the kind may be loot, which needs gold
  narrate({ kind: move.kind, to: "town" });
}

// @ts-expect-error TS2345: nothing says that move.kind is K
const unlinked = <K extends keyof ByKind>(move: ByKind[K]) => narrators[move.kind](move);
