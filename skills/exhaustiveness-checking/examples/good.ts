/* eslint-disable */
type Outcome =
  | { status: "done" }
  | { status: "failed"; error: string }
  | { status: "throttled"; retryInSeconds: number };

// #region settle
function unhandled(value: never): never {
  throw new Error(`Unhandled case: ${JSON.stringify(value)}`);
}

function settle(jobId: string, outcome: Outcome): string {
  switch (outcome.status) {
    case "done":
      return `delete ${jobId}`;
    case "failed":
      return `bury ${jobId}: ${outcome.error}`;
    case "throttled":
      return `retry ${jobId} in ${outcome.retryInSeconds}s`;
    default:
      return unhandled(outcome);
  }
}

console.log(settle("job-8", { status: "throttled", retryInSeconds: 30 })); // => retry job-8 in 30s

// @ts-expect-error TS2322: as if a newer worker had sent it
settle("job-9", { status: "paused" }); // throws Error: Unhandled case: {"status":"paused"}
// #endregion

// #region table
// @ts-expect-error TS2741: throttled has no label
const labels: Record<Outcome["status"], string> = { done: "Done", failed: "Failed" };
// #endregion
