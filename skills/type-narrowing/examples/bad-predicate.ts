/* eslint-disable */
function isRating(answer: number | string): answer is number {
  return typeof answer === "number" && answer <= 5;
}
function display(answer: number | string): string {
  return isRating(answer) ? "*".repeat(answer) : answer.trim();
}
display(7); // throws TypeError: answer.trim is not a function
