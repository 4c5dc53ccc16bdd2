/* eslint-disable */
interface Mail {
  lane: "bulk" | "urgent";
  attempts: number;
}
const maxAttempts = { bulk: 2, urgent: 10 };

export function planRetry(mail: Mail) {
  const baseMs: number = 1000;
  const lane: string = mail.lane;
  // @ts-expect-error TS7053: the annotation forgot which strings a lane can be
  if (mail.attempts >= maxAttempts[lane]) return { retry: false };
  if (lane === "urgent") return { retry: true, delayMs: baseMs };
  return { retry: true, delayMS: baseMs * 60 };
}

// The typo became part of the inferred return type, so bulk mail is resent at once.
const plan = planRetry({ lane: "bulk", attempts: 1 });
console.log(plan.delayMs ?? 0); // => 0
