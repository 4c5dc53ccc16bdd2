/* eslint-disable */
function commentOf(reply: unknown): string {
  if (typeof reply !== "object") throw new Error("Malformed reply");
  return (reply as { comment: string }).comment;
}
commentOf(null); // throws TypeError
