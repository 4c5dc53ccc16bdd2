/* eslint-disable */
// Proves: Merge two types only when they mean the same thing. If you fold a success and a failure into one shape with optional fields, a success with no data compiles. Keep those as a union (`tagged-unions`).
{
  type Merged = { ok: boolean; dueAt?: string; reason?: string };
  const merged: Merged = { ok: true };
  type Renewal = { ok: true; dueAt: string } | { ok: false; reason: string };
  // @ts-expect-error TS2322: a success needs its data
  const renewal: Renewal = { ok: true };
}

// Proves: `Date` and `Set` are not the only values that JSON changes. `JSON.stringify` turns `NaN` into `null`, drops properties that are `undefined`, and throws on a `bigint`. Send large ids as strings.
{
  console.log(JSON.stringify({ fine: NaN, note: undefined })); // => {"fine":null}
  const id = 9007199254740993n;
  JSON.stringify({ id }); // throws TypeError
  console.log(JSON.parse(JSON.stringify({ id: String(id) })).id); // => 9007199254740993
}

// Proves: Sharing one type validates nothing, and `JSON.parse(text) as Loan` accepts any JSON. Treat JSON from another program as `unknown` until you have checked it (`runtime-type-reconstruction`).
{
  type Loan = { waitlist: string[] };
  const loan = JSON.parse("{}") as Loan;
  loan.waitlist.join(); // throws TypeError
  const received: unknown = JSON.parse("{}");
  // @ts-expect-error TS18046: it has to be checked first
  received.waitlist;
}

// Proves: For a column that can be null, convert with `row.due_at?.toISOString() ?? null`. Test for `null` again before you make a `Date`, because at run time `new Date(null)` is 1 January 1970.
{
  const dueAtOf = (row: { due_at: Date | null }) => row.due_at?.toISOString() ?? null;
  const dueAt = dueAtOf({ due_at: null });
  console.log(JSON.stringify({ dueAt })); // => {"dueAt":null}
  // @ts-expect-error TS2769: the compiler asks for the test
  console.log(new Date(dueAt).toISOString()); // => 1970-01-01T00:00:00.000Z
}

// Proves: Use `toISOString()` only for a moment in time. In a time zone east of UTC, it turns a calendar date held as local midnight into the day before. Keep a calendar date as text, like `"2026-03-01"`.
{
  const midnightInParis = new Date("2026-03-01T00:00+01:00");
  console.log(midnightInParis.toISOString()); // => 2026-02-28T23:00:00.000Z
  console.log(JSON.parse(JSON.stringify({ dueOn: "2026-03-01" })).dueOn); // => 2026-03-01
}

// Proves: A `Date` made from text like `"2026-03-01"` is midnight UTC, so in a time zone west of UTC it shows as the day before. Format it with `timeZone: "UTC"`.
{
  const dueOn = new Date("2026-03-01");
  console.log(dueOn.toISOString()); // => 2026-03-01T00:00:00.000Z
  console.log(dueOn.toLocaleDateString("en-US", { timeZone: "America/New_York" })); // => 2/28/2026
  console.log(dueOn.toLocaleDateString("en-US", { timeZone: "UTC" })); // => 3/1/2026
}
