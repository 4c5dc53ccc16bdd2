/* eslint-disable */
interface Draft {
  subject: string;
  recipients: string[];
}

function readDraft(saved: string): Draft {
  // oxlint-disable-next-line typescript/no-unsafe-type-assertion -- each field is checked below
  const data = JSON.parse(saved) as Partial<Record<keyof Draft, unknown>> | null;
  const { subject, recipients } = data ?? {};
  if (
    typeof subject !== "string" ||
    !Array.isArray(recipients) ||
    !recipients.every((address) => typeof address === "string")
  ) {
    throw new Error("Saved draft has an unknown format");
  }
  return { subject, recipients };
}

const draft = readDraft('{ "subject": "Rota", "recipients": ["kim@example.com"] }');
console.log(draft.recipients.length); // => 1

readDraft('{ "subject": "Rota", "recipients": "kim@example.com" }'); // throws Error: unknown format
