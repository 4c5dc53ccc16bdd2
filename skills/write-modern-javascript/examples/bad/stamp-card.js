/* eslint-disable */
/** @param {number} needed */
function StampCard(needed) {
  // @ts-expect-error TS2683 (before 7: none): 7 does not read this as a constructor
  this.remaining = needed;
}
StampCard.prototype.stamp = function () {
  this.remaining -= 1;
};

// @ts-expect-error TS7009 (before 7: none): the instance has no type
const card = new StampCard(1);
//    ^? any (before 7: StampCard)
card.stamp();
console.log(card.remaining === 0 ? "free coffee" : "not yet"); // => free coffee
