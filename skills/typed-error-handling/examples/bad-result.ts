/* eslint-disable */
function domainOf(address: string): string {
  const [, domain] = address.split("@");
  if (!domain) throw new Error(`No domain in ${address}`);
  return domain;
}

// One typo in the list stops the whole mailing.
["kim", "ola@example.com"].map(domainOf); // throws Error: No domain in kim
