/* eslint-disable */
class MailboxFullError extends Error {
  override name = "MailboxFullError";
}

async function deliver(to: string): Promise<void> {
  throw new MailboxFullError(`${to} is full`);
}

async function attempt(to: string): Promise<"sent" | "deferred"> {
  try {
    await deliver(to);
    return "sent";
  } catch (error) {
    if (error instanceof MailboxFullError) return "deferred";
    throw new Error(`Could not mail ${to}`, { cause: error });
  }
}
console.log(await attempt("kim@example.com")); // => deferred
