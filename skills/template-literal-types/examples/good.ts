/* eslint-disable */
// #region routes
type ParamName<Route extends string> = Route extends `${string}/:${infer Rest}`
  ? Rest extends `${infer Name}/${infer Tail}`
    ? Name | ParamName<`/${Tail}`>
    : Rest
  : never;

export function href<Route extends string>(
  route: Route,
  params: Record<ParamName<Route>, string>,
): string {
  const values: Partial<Record<string, string>> = params;
  return route.replace(/(?<=\/):([^/]+)/g, (_, name: string) =>
    encodeURIComponent(String(values[name])),
  );
}

console.log(href("/teams/:team/boards/:board", { team: "ops", board: "7" }));
// => /teams/ops/boards/7
// @ts-expect-error TS2561: the parameter is called board
href("/teams/:team/boards/:board", { team: "ops", boardId: "7" });
// #endregion

// #region prefix
type Channel = `#${string}`;
const isChannel = (target: string): target is Channel => target.startsWith("#");
const channelPath = (channel: Channel) => `/channels/${channel.slice(1)}`;

// @ts-expect-error TS2345: no prefix
channelPath("general");
console.log(["#general", "@mina"].filter(isChannel).map(channelPath).join()); // => /channels/general
// #endregion

// #region keys
type Hooks<Events> = {
  [Name in keyof Events & string as `on${Capitalize<Name>}`]: (event: Events[Name]) => void;
};
type HookName = keyof Hooks<{ enter: URL; leave: URL }>;
//   ^? "onEnter" | "onLeave"
// #endregion
