/* eslint-disable */
export function parseTicket(query: string) {
  return Object.fromEntries(query.split("&").map((pair) => pair.split("=")));
}

const ticket = parseTicket("copies=20&paper=A4");
//    ^? any

// It compiles, so copies is presumably a number. Add five spare sheets.
const sheets: number = ticket.copies + 5;
console.log(sheets); // => 205
