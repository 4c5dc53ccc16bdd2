/* eslint-disable */
// Proves: Moving the literal into a variable, casting it with `as` or adding an index signature to the type silences the error by giving up the check. Correct the name, remove the property or add it to the type instead.
{
  type Playlist = { title: string; shuffle?: boolean };
  // @ts-expect-error TS2353: volume is unknown
  const direct: Playlist = { title: "Gym", volume: 8 };

  const variable = { title: "Gym", volume: 8 };
  const moved: Playlist = variable;
  const cast = { title: "Gym", volume: 8 } as Playlist;
  const indexed: Playlist & { [key: string]: unknown } = { title: "Gym", volume: 8 };

  const declared: Playlist & { volume: number } = { title: "Gym", volume: 8 };
}

// Proves: A type with only optional properties, such as `{ shuffle?: boolean; repeat?: boolean }`, refuses a variable that holds `{ shufle: true }`, because no name matches (TS2559). A variable that holds `{ shufle: true, repeat: true }` passes, so annotate the variable anyway.
{
  type Options = { shuffle?: boolean; repeat?: boolean };
  const onlyTypo = { shufle: true };
  // @ts-expect-error TS2559: no properties in common
  const refused: Options = onlyTypo;
  const oneRight = { shufle: true, repeat: true };
  const accepted: Options = oneRight;
  // @ts-expect-error TS2561: the annotation finds the typo
  const annotated: Options = { shufle: true, repeat: true };
}

// Proves: Nested literals are checked, and so are properties written beside a spread. The properties that a spread brings in are not, even in `...(party ? { shufle: true } : {})`, so put `satisfies` on that inner literal.
{
  type Playlist = { title: string; shuffle?: boolean };
  const base = { title: "Gym" };
  // @ts-expect-error TS2561: nested
  const nested: { list: Playlist } = { list: { title: "Gym", shufle: true } };
  // @ts-expect-error TS2561: beside a spread
  const beside: Playlist = { ...base, shufle: true };

  const spread = (party: boolean): Playlist => ({ ...base, ...(party ? { shufle: true } : {}) });
  const checked = (party: boolean): Playlist => ({
    ...base,
    // @ts-expect-error TS2561: satisfies checks the inner literal
    ...(party ? ({ shufle: true } satisfies Partial<Playlist>) : {}),
  });
}

// Proves: A returned literal is not checked for extra properties when the return type comes from outside the function, as with `map<Playlist>(…)` or a variable typed `() => Playlist`. Write the return type on the function itself.
{
  type Playlist = { title: string; shuffle?: boolean };
  const mapped = ["Jazz"].map<Playlist>((title) => ({ title, shufle: true }));
  const typed: () => Playlist = () => ({ title: "Jazz", shufle: true });
  // @ts-expect-error TS2561: the return type is on the function itself
  const annotated = (): Playlist => ({ title: "Jazz", shufle: true });
}

// Proves: A generic function such as `<T extends Playlist>(list: T) => list` accepts a literal with extra properties, because the compiler infers a `T` that includes them. Even `const gym: Playlist = Object.freeze({ … })` lets a typo through for that reason. Add `satisfies Playlist` to the argument.
{
  type Playlist = { title: string; shuffle?: boolean };
  const save = <T extends Playlist>(list: T) => list;
  const saved = save({ title: "Gym", shufle: true });
  type Keys = keyof typeof saved;
  //   ^? "title" | "shufle"
  // @ts-expect-error TS2561: satisfies restores the check
  save({ title: "Gym", shufle: true } satisfies Playlist);

  const gym: Playlist = Object.freeze({ title: "Gym", shufle: true });
  // @ts-expect-error TS2561: and here
  Object.freeze({ title: "Gym", shufle: true } satisfies Playlist);
}

// Proves: The union `{ url: string } | { path: string }` accepts a literal with both properties. To have that refused, give each member a field with its own fixed value, such as `kind: "web"` and `kind: "file"` (`exclusive-or-properties`).
{
  type Source = { url: string } | { path: string };
  const mixed: Source = { url: "/gym", path: "gym.m3u" };

  type Tagged = { kind: "web"; url: string } | { kind: "file"; path: string };
  // @ts-expect-error TS2353: the tag picks one member
  const tagged: Tagged = { kind: "web", url: "/gym", path: "gym.m3u" };
}

// Proves: The check removes nothing at run time. To keep a private field out of a response, build a new object from the fields that you mean to send (`structural-typing`).
{
  const row = { title: "Gym", ownerId: 7 };
  const list: { title: string } = row;
  console.log(JSON.stringify(list)); // => {"title":"Gym","ownerId":7}
  console.log(JSON.stringify({ title: list.title })); // => {"title":"Gym"}
}
