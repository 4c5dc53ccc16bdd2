/* eslint-disable */
import { setTimeout as sleep } from "node:timers/promises";
import { locks, upload, uploaded } from "./storage.js";

// #region run
async function backUp(file: string): Promise<void> {
  locks.add(file);
  const timeout = sleep(10).then(() => Promise.reject(new Error("Timed out")));
  await Promise.race([timeout, upload(file)]);
  locks.delete(file);
}

await backUp("a.jpg"); // throws Error: Timed out
await sleep(100);
console.log(uploaded, locks.size); // => [ 'a.jpg' ] 1
// #endregion
