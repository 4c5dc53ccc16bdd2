/* eslint-disable */
const state = { locked: false, copying: false };

function lockVolume(): Disposable {
  state.locked = true;
  return { [Symbol.dispose]: () => void (state.locked = false) };
}

/** Stands in for a copy to a slow disk, which stops when it is told to. */
async function copyVolume(signal: AbortSignal): Promise<void> {
  state.copying = true;
  try {
    for (;;) {
      signal.throwIfAborted();
      await new Promise((resolve) => setTimeout(resolve, 1));
    }
  } finally {
    state.copying = false;
  }
}

// #region run
async function backUp(signal: AbortSignal): Promise<void> {
  using lock = lockVolume();
  await copyVolume(signal);
}

await backUp(AbortSignal.timeout(10)); // throws TimeoutError
console.log(state); // => { locked: false, copying: false }
// #endregion
