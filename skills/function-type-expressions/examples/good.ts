/* eslint-disable */
function push(device: string, text: string, options?: { silent: boolean }): string {
  return `${options?.silent ? "badge" : "ring"} ${device}: ${text}`;
}

let sent = 0;

const countedPush: typeof push = (...args) => {
  sent += 1;
  return push(...args);
};

const notifier = { push };
notifier.push = countedPush;

console.log(notifier.push("tablet", "Backup done", { silent: true }));
// => badge tablet: Backup done
