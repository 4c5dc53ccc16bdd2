/* eslint-disable */
type Share = { document: string; email: string } | { document: string; group: string };

function grant(share: Share): string {
  return `${share.document} shared with ${"email" in share ? share.email : share.group}`;
}

// Accepted, and the group never gets access.
console.log(grant({ document: "Budget", email: "ivo@example.com", group: "finance" }));
// => Budget shared with ivo@example.com
