/* eslint-disable */
type Outcome =
  | { status: "done" }
  | { status: "failed"; error: string }
  | { status: "throttled"; retryInSeconds: number }; // Added last week.

function settle(jobId: string, outcome: Outcome): void {
  switch (outcome.status) {
    case "failed":
      console.log(`bury ${jobId}: ${outcome.error}`);
      break;
    default:
      console.log(`delete ${jobId}`);
  }
}

// The job is lost instead of retried.
settle("invoice-88", { status: "throttled", retryInSeconds: 30 }); // => delete invoice-88
