/* eslint-disable */
const CYCLES = ["cotton", "wool"] as const;
type Cycle = (typeof CYCLES)[number];
console.log(CYCLES); // => [ 'cotton', 'wool' ]

const toCycle = (text: string) => CYCLES.find((cycle) => cycle === text);
const saved = toCycle("7");
//    ^? "cotton" | "wool" | undefined

class Booking {
  readonly cycle: Cycle;
  #doorCode: string;
  constructor(cycle: Cycle, doorCode: string) {
    this.cycle = cycle;
    this.#doorCode = doorCode;
  }
  opens(code: string): boolean {
    return code === this.#doorCode;
  }
}
console.log(JSON.stringify(new Booking("wool", "4821"))); // => {"cycle":"wool"}
