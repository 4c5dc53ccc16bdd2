/* eslint-disable */
type Parsed = { ok: true; domain: string } | { ok: false; reason: string };

function domainOf(address: string): Parsed {
  const [, domain] = address.split("@");
  return domain ? { ok: true, domain } : { ok: false, reason: `No domain in ${address}` };
}

// @ts-expect-error TS2339: the failure has to be dealt with first
domainOf("kim").domain;

const parsed = ["kim", "ola@example.com"].map(domainOf);
console.log(parsed.map((one) => (one.ok ? one.domain : one.reason)));
// => [ 'No domain in kim', 'example.com' ]
