/* eslint-disable */
const waitByQueue = new Map<string, { minutes: number }>();
waitByQueue.set("billing", { minutes: 45 });

const wait = waitByQueue.get("billing");
console.log(wait && wait.minutes > 30 ? "breached" : "on time"); // => breached

// @ts-expect-error TS2339: the wrong name is caught
wait?.mins;
