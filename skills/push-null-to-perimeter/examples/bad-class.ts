/* eslint-disable */
class FeeTable {
  #rates!: Map<string, number>; // The ! hides TS2564.

  async init(load: () => Promise<Map<string, number>>) {
    this.#rates = await load();
  }
  feeFor(treatment: string) {
    return this.#rates.get(treatment);
  }
}

const fees = new FeeTable();
void fees.init(async () => new Map([["x-ray", 85]]));
fees.feeFor("x-ray"); // throws TypeError
