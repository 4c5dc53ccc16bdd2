/* eslint-disable */
function href(route: string, params: Record<string, string>): string {
  return route.replace(/:(\w+)/g, (_, name: string) => encodeURIComponent(String(params[name])));
}

console.log(href("/teams/:team/boards/:board", { team: "ops", boardId: "7" }));
// => /teams/ops/boards/undefined

// Targets start with "#" for a channel and "@" for a person.
const channelPath = (channel: string) => `/channels/${channel.slice(1)}`;
console.log(channelPath("general")); // => /channels/eneral
