/* eslint-disable */
export function parseTicket(query: string): Record<string, string> {
  return Object.fromEntries(new URLSearchParams(query));
}

const ticket = parseTicket("copies=20&paper=A4");
const copies = ticket.copies;
//    ^? string | undefined

console.log(Number(copies ?? 1) + 5); // => 25
