/* eslint-disable */
interface Mail {
  lane: "bulk" | "urgent";
  attempts: number;
}
type RetryPlan = { retry: false } | { retry: true; delayMs: number };
const maxAttempts = { bulk: 2, urgent: 10 };

export function planRetry(mail: Mail): RetryPlan {
  const baseMs = 1000;
  const lane = mail.lane;
  //    ^? "bulk" | "urgent"
  if (mail.attempts >= maxAttempts[lane]) return { retry: false };
  return { retry: true, delayMs: lane === "urgent" ? baseMs : baseMs * 60 };
}

const plan = planRetry({ lane: "bulk", attempts: 1 });
if (plan.retry) {
  console.log(plan.delayMs); // => 60000
}

// @ts-expect-error TS2561: the typo is reported where it is made
export const retryNow = (): RetryPlan => ({ retry: true, delayMS: 0 });
