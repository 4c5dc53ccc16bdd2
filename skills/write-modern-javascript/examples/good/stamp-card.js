/* eslint-disable */
export class StampCard {
  /** @param {number} needed */
  constructor(needed) {
    this.remaining = needed;
  }
  stamp() {
    this.remaining -= 1;
  }
}

const card = new StampCard(1);
card.stamp();
console.log(card.remaining === 0 ? "free coffee" : "not yet"); // => free coffee

// @ts-expect-error TS2551: the typo is caught, and the file is still JavaScript
card.remainng;
