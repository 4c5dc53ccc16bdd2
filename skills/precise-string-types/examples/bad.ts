/* eslint-disable */
interface Ticket {
  priority: string; // low, normal or urgent
  reopenCount: number;
}

const hoursToReply = (ticket: Ticket) => (ticket.priority === "urgent" ? 1 : 48);

const ticket: Ticket = { priority: "Urgent", reopenCount: 0 };
console.log(hoursToReply(ticket)); // => 48

// The key is checked, but the value may have the type of any property.
function withField<T>(record: T, key: keyof T, value: T[keyof T]): T {
  return { ...record, [key]: value };
}

console.log(withField(ticket, "reopenCount", "1").reopenCount + 1); // => 11
