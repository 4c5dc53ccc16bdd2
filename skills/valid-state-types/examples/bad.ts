/* eslint-disable */
interface Call {
  isConnecting: boolean;
  isConnected: boolean;
  error?: string;
  muted: boolean;
}

function banner(call: Call): string {
  if (call.error) return `Call dropped: ${call.error}`;
  if (call.isConnecting) return "Connecting";
  return call.isConnected ? "Live" : "Ready to join";
}

const call: Call = { isConnecting: true, isConnected: false, muted: false };

// The first attempt times out, and the retry succeeds.
call.isConnecting = false;
call.error = "timeout";
call.isConnected = true;

console.log(banner(call)); // => Call dropped: timeout
