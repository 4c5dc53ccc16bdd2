/* eslint-disable */
// Proves: Annotate `narrators` with its `{ [K in Kind]: … }` type. With `satisfies`, the table keeps its inferred type, and the compiler refuses the call again.
{
  type Data = { loot: number; travel: string };
  type Narrators = { [K in keyof Data]: (data: Data[K]) => string };
  const inferred = { loot: (gold) => `${gold} gold`, travel: (to) => to } satisfies Narrators;
  const annotated: Narrators = inferred;

  function narrate<K extends keyof Data>(move: { kind: K; data: Data[K] }) {
    annotated[move.kind](move.data);
    // @ts-expect-error TS2345: the inferred type has lost the link
    inferred[move.kind](move.data);
  }
}

// Proves: The call must be inside a function that is generic in `K`. Written directly in a loop over `Move` values it is refused, so call `narrate` from the loop.
{
  type Data = { loot: number; travel: string };
  type Move<K extends keyof Data = keyof Data> = { [P in K]: { kind: P; data: Data[P] } }[K];
  const narrators: { [K in keyof Data]: (data: Data[K]) => string } = {
    loot: (gold) => `${gold} gold`,
    travel: (to) => to,
  };
  const narrate = <K extends keyof Data>(move: Move<K>) => narrators[move.kind](move.data);

  const moves: Move[] = [{ kind: "loot", data: 40 }];
  for (const move of moves) {
    // @ts-expect-error TS2345: there is no K here
    narrators[move.kind](move.data);
    console.log(narrate(move)); // => 40 gold
  }
}

// Proves: Do not replace `Move<K>` with `{ kind: K; data: MoveData[K] }`. Given `kind: Kind`, `narrate({ kind, data: { gold: 40 } })` would then compile, even when `kind` is `"travel"`.
{
  type Data = { loot: { gold: number }; travel: { to: string } };
  type Move<K extends keyof Data> = { [P in K]: { kind: P; data: Data[P] } }[K];
  const narrators: { [K in keyof Data]: (data: Data[K]) => string } = {
    loot: (data) => `Found ${data.gold} gold`,
    travel: (data) => `Went to ${data.to}`,
  };
  const short = <K extends keyof Data>(move: { kind: K; data: Data[K] }) =>
    narrators[move.kind](move.data);
  const narrate = <K extends keyof Data>(move: Move<K>) => narrators[move.kind](move.data);

  const kinds: (keyof Data)[] = ["travel"];
  for (const kind of kinds) {
    console.log(short({ kind, data: { gold: 40 } })); // => Went to undefined
    // @ts-expect-error TS2345: the kind may be travel, which needs a destination
    narrate({ kind, data: { gold: 40 } });
  }
}

// Proves: To let a kind have no handler, write `[K in Kind]?` in the table's type and call with `?.()`.
{
  type Data = { loot: number; travel: string };
  // @ts-expect-error TS2741: travel has no handler
  const required: { [K in keyof Data]: (data: Data[K]) => string } = { loot: String };

  const optional: { [K in keyof Data]?: (data: Data[K]) => string } = { loot: String };
  const narrate = <K extends keyof Data>(move: { kind: K; data: Data[K] }) =>
    optional[move.kind]?.(move.data);
  console.log(narrate({ kind: "loot", data: 40 })); // => 40
  console.log(narrate({ kind: "travel", data: "town" })); // => undefined
}

// Proves: Validate a move that comes from a file or a socket before you dispatch it. A `kind` of `"constructor"` finds an inherited function in the table, and calls it.
{
  type Data = { loot: { gold: number } };
  const narrators: { [K in keyof Data]: (data: Data[K]) => string } = {
    loot: (data) => `Found ${data.gold} gold`,
  };
  const narrate = <K extends keyof Data>(move: { kind: K; data: Data[K] }): string =>
    narrators[move.kind](move.data);

  // This calls Object(data), so the "string" is the sender's own object.
  console.log(narrate(JSON.parse('{ "kind": "constructor", "data": { "gold": 1 } }'))); // => { gold: 1 }
}

// Proves: For a few kinds that are handled in one place, a `switch` narrows each payload without any of this (`exhaustiveness-checking`).
{
  type Move = { kind: "loot"; data: { gold: number } } | { kind: "travel"; data: { to: string } };
  function narrate(move: Move): string {
    switch (move.kind) {
      case "loot":
        return `Found ${move.data.gold} gold`;
      case "travel":
        return `Went to ${move.data.to}`;
    }
  }
  console.log(narrate({ kind: "travel", data: { to: "town" } })); // => Went to town
}
