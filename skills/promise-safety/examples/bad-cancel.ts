/* eslint-disable */
const state = { locked: false, copying: false };

function lockVolume(): { release(): void } {
  state.locked = true;
  return { release: () => void (state.locked = false) };
}

/** Stands in for a copy to a disk that has stopped answering. */
function copyVolume(): Promise<void> {
  state.copying = true;
  return new Promise(() => {});
}

function rejectAfter(ms: number): Promise<never> {
  return new Promise((_, reject) => setTimeout(() => reject(new Error("Timed out")), ms));
}

// #region run
async function backUp(): Promise<void> {
  const lock = lockVolume();
  await Promise.race([copyVolume(), rejectAfter(10)]);
  lock.release();
}

await backUp(); // throws Error: Timed out
console.log(state); // => { locked: true, copying: true }
// #endregion
