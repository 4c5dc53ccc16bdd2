/* eslint-disable */
class FeeTable {
  readonly #rates: Map<string, number>;

  constructor(rates: Map<string, number>) {
    this.#rates = rates;
  }
  static async create(load: () => Promise<Map<string, number>>): Promise<FeeTable> {
    return new FeeTable(await load());
  }
  feeFor(treatment: string) {
    return this.#rates.get(treatment);
  }
}

const fees = await FeeTable.create(async () => new Map([["x-ray", 85]]));
console.log(fees.feeFor("x-ray")); // => 85
