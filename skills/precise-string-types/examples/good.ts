/* eslint-disable */
const PRIORITIES = ["low", "normal", "urgent"] as const;
type Priority = (typeof PRIORITIES)[number];

interface Ticket {
  priority: Priority;
  reopenCount: number;
}

const hoursToReply = (ticket: Ticket) => (ticket.priority === "urgent" ? 1 : 48);

const ticket: Ticket = { priority: "urgent", reopenCount: 0 };
console.log(hoursToReply(ticket)); // => 1
// @ts-expect-error TS2820: did you mean "urgent"?
hoursToReply({ priority: "Urgent", reopenCount: 0 });

function withField<T, K extends keyof T>(record: T, key: K, value: T[K]): T {
  return { ...record, [key]: value };
}

// @ts-expect-error TS2345: this key takes a number
withField(ticket, "reopenCount", "1");

// Text from a form or a URL is checked, not cast.
function parsePriority(text: string): Priority | undefined {
  return PRIORITIES.find((priority) => priority === text);
}
console.log(parsePriority("Urgent")); // => undefined
