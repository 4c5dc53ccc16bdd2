/* eslint-disable */
type Outcome =
  | { status: "done" }
  | { status: "failed"; error: string }
  | { status: "throttled"; retryInSeconds: number };

// #region settle
function unhandled(value: never): never {
  throw new Error(`Unhandled case: ${JSON.stringify(value)}`);
}

function settle(jobId: string, outcome: Outcome): void {
  switch (outcome.status) {
    case "done":
      return console.log(`delete ${jobId}`);
    case "failed":
      return console.log(`bury ${jobId}: ${outcome.error}`);
    case "throttled":
      return console.log(`retry ${jobId} in ${outcome.retryInSeconds}s`);
    default:
      return unhandled(outcome);
  }
}

settle("invoice-88", { status: "throttled", retryInSeconds: 30 }); // => retry invoice-88 in 30s

// @ts-expect-error TS2322: as if a newer worker had sent it
settle("invoice-89", { status: "paused" }); // throws Error: Unhandled case: {"status":"paused"}
// #endregion

// #region table
// @ts-expect-error TS2741: throttled has no label
const labels: Record<Outcome["status"], string> = { done: "Done", failed: "Failed" };
// #endregion
