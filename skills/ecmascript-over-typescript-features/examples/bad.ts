/* eslint-disable */
enum Cycle {
  Cotton,
  Wool,
}
// The menu gets four entries: a numeric enum also maps each number back to its name.
console.log(Object.values(Cycle)); // => [ 'Cotton', 'Wool', 0, 1 ]

const saved: Cycle = Number("7"); // any value typed number is accepted
console.log(Cycle[saved]); // => undefined

class Booking {
  constructor(
    readonly cycle: Cycle,
    private doorCode: string,
  ) {}
  opens(code: string): boolean {
    return code === this.doorCode;
  }
}
console.log(JSON.stringify(new Booking(Cycle.Wool, "4821"))); // => {"cycle":1,"doorCode":"4821"}
