/* eslint-disable */
interface Draft {
  subject: string;
  recipients: string[];
}

// The signature promises nothing, so each caller makes a promise of its own.
function readDraft(saved: string): unknown {
  return JSON.parse(saved);
}

const fromOldRelease = '{ "subject": "Rota", "recipients": "kim@example.com" }';
const draft = readDraft(fromOldRelease) as Draft;

console.log(`${draft.recipients.length} recipients`); // => 15 recipients
draft.recipients.join(", "); // throws TypeError
