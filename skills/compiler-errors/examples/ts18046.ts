/* eslint-disable */
{
  // #region caught
  try {
    JSON.parse("{");
  } catch (error) {
    // @ts-expect-error TS18046: anything can be thrown
    const refused: unknown = error.name;
    console.log(error instanceof Error ? error.name : "not an Error"); // => SyntaxError
  }
  // #endregion
}

{
  // #region outside
  function totalOf(body: unknown): number {
    // @ts-expect-error TS18046: nothing has checked the body
    const refused = (): unknown => body.total;

    const isObject = typeof body === "object" && body !== null;
    if (isObject && "total" in body && typeof body.total === "number") return body.total;
    throw new Error("Expected a total");
  }
  totalOf({ total: "12" }); // throws Error: Expected a total
  // #endregion
}

{
  // #region inferred
  const loose = await new Promise((resolve) => resolve("ready"));
  // @ts-expect-error TS18046: the call of resolve does not set the type
  const refused: unknown = loose.length;

  const state = await new Promise<string>((resolve) => resolve("ready"));
  console.log(state.length); // => 5
  // #endregion
}

{
  // #region values
  // @ts-expect-error TS18046: the values of an any are unknown
  const refused = (scores: any) => Object.values(scores).map((score) => score * 2);
  const doubled = (scores: Record<string, number>) =>
    Object.values(scores).map((score) => score * 2);
  // #endregion
}
