/* eslint-disable */
type Outcome =
  | { status: "done" }
  | { status: "failed"; error: string }
  | { status: "throttled"; retryInSeconds: number }; // Added last week.

function settle(jobId: string, outcome: Outcome): string {
  switch (outcome.status) {
    case "failed":
      return `bury ${jobId}: ${outcome.error}`;
    default:
      return `delete ${jobId}`;
  }
}

// The job is lost instead of retried.
console.log(settle("job-8", { status: "throttled", retryInSeconds: 30 })); // => delete job-8
