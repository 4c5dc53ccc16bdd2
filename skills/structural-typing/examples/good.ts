/* eslint-disable */
interface PublicTicket {
  id: number;
  status: string;
}
const toResponse = ({ id, status }: PublicTicket): string => JSON.stringify({ id, status });

const row = { id: 7, status: "open", staffNote: "refund risk" };
console.log(toResponse(row)); // => {"id":7,"status":"open"}

class Reply {
  readonly audience = "customer";
  text = "";
}
class StaffNote {
  readonly audience = "staff";
  text = "";
}
const emailCustomer = (reply: Reply) => console.log(`Sent: ${reply.text}`);

// @ts-expect-error TS2345: "staff" is not "customer"
const forward = (note: StaffNote) => emailCustomer(note);
