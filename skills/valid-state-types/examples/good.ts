/* eslint-disable */
type Connection =
  | { readonly status: "idle" }
  | { readonly status: "connecting" }
  | { readonly status: "live"; roomId: string }
  | { readonly status: "dropped"; reason: string };

interface Call {
  connection: Connection;
  muted: boolean;
}

function banner({ connection }: Call): string {
  switch (connection.status) {
    case "idle":
      return "Ready to join";
    case "connecting":
      return "Connecting";
    case "live":
      return `Live in ${connection.roomId}`;
    case "dropped":
      return `Call dropped: ${connection.reason}`;
  }
}

const call: Call = { connection: { status: "connecting" }, muted: false };
call.connection = { status: "dropped", reason: "timeout" };
call.connection = { status: "live", roomId: "standup" };
console.log(banner(call)); // => Live in standup

// @ts-expect-error TS2322: there is no live call without a room
call.connection = { status: "live" };

// @ts-expect-error TS2540: readonly stops code from changing the status alone
const goLive = ({ connection }: Call) => (connection.status = "live");
