/* eslint-disable */
function display(answer: number | string): string {
  if (typeof answer === "string") return answer.trim();
  return answer <= 5 ? "*".repeat(answer) : "out of range";
}
console.log(display(7)); // => out of range
