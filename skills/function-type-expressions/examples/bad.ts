/* eslint-disable */
function push(device: string, text: string, options?: { silent: boolean }): string {
  return `${options?.silent ? "badge" : "ring"} ${device}: ${text}`;
}

let sent = 0;

// The signature was copied before push gained its options.
function countedPush(device: string, text: string): string {
  sent += 1;
  return push(device, text);
}

const notifier = { push };
notifier.push = countedPush;

console.log(notifier.push("tablet", "Backup done", { silent: true }));
// => ring tablet: Backup done
