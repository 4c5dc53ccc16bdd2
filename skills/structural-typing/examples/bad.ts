/* eslint-disable */
interface PublicTicket {
  id: number;
  status: string;
}
const toResponse = (ticket: PublicTicket): string => JSON.stringify(ticket);

const row = { id: 7, status: "open", staffNote: "refund risk" };
console.log(toResponse(row)); // => {"id":7,"status":"open","staffNote":"refund risk"}

class Reply {
  text = "";
}
class StaffNote {
  text = "";
}
const emailCustomer = (reply: Reply) => console.log(`Sent: ${reply.text}`);

const note = new StaffNote();
note.text = "refund risk";
emailCustomer(note); // => Sent: refund risk
