/* eslint-disable */
const waitByQueue = new Map();
//    ^? Map<any, any>
waitByQueue.set("billing", { minutes: 45 });

const wait = waitByQueue.get("billing");
console.log(wait.mins > 30 ? "breached" : "on time"); // => on time
