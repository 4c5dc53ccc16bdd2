/* eslint-disable */
function ensure(condition: boolean): asserts condition {
  if (!condition) throw new Error("Malformed reply");
}
function commentOf(reply: unknown): string {
  ensure(typeof reply === "object" && reply !== null);
  ensure("comment" in reply && typeof reply.comment === "string");
  return reply.comment;
}
commentOf(null); // throws Error: Malformed reply
