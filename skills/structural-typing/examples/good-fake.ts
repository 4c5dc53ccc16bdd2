/* eslint-disable */
interface TicketSource {
  openTickets(): { assignee?: string }[];
}
const countUnassigned = (source: TicketSource): number =>
  source.openTickets().filter((ticket) => ticket.assignee === undefined).length;

console.log(countUnassigned({ openTickets: () => [{ assignee: "noor" }, {}] })); // => 1
