/* eslint-disable */ // biome-ignore-all lint: an example
{
  // #region pair
  const looseToggle = () => [false, () => {}];
  const [, refused] = looseToggle();
  // @ts-expect-error TS2349: the element may be the boolean
  refused?.();

  const useToggle = () => [false, () => {}] as const;
  const [, toggle] = useToggle();
  toggle();
  // #endregion
}

{
  // #region union
  function labelOf(label: string | (() => string)): string {
    // @ts-expect-error TS2349: label may be a string
    const refused = (): unknown => label();
    return typeof label === "function" ? label() : label;
  }
  // #endregion
}

{
  // #region never
  let loose: (() => void) | null = null;
  const opened = new Promise<void>((resolve) => (loose = resolve));
  // @ts-expect-error TS2349: the compiler still takes loose for null
  loose?.();

  const gate: { open: (() => void) | null } = { open: null };
  const passed = new Promise<void>((resolve) => (gate.open = resolve));
  gate.open?.();
  // #endregion
}

{
  // #region property
  // @ts-expect-error TS2349: size is a number
  const refused = (seen: Set<string>): unknown => seen.size();
  const count = (seen: Set<string>) => seen.size;
  // #endregion
}

// prettier-ignore
{
  // #region semicolon
  function refused() {
    // @ts-expect-error TS2349: this calls the result of console.log
    console.log("Starting")
    (() => {})();
  }
  function start() {
    console.log("Starting");
    (() => {})();
  }
  // #endregion
}

// @ts-expect-error TS2349: T may itself be a function, with other parameters
const valueOf = <T>(source: T | (() => T)): T => (typeof source === "function" ? source() : source);
const resultOf = <T>(source: () => T): T => source();
