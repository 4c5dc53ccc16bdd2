/* eslint-disable */
import pg from "pg";

const toIso = (text: string) => `${text.replace(" ", "T")}Z`;

// This changes every pool in the process, those of libraries included.
pg.types.setTypeParser(pg.types.builtins.TIMESTAMP, toIso);
pg.types.setTypeParser(pg.types.builtins.TIMESTAMPTZ, toIso);

// PostgreSQL drops trailing zeros, so the strings no longer sort by time.
const clockedIn = toIso("2025-05-06 09:15:00");
const clockedOut = toIso("2025-05-06 09:15:00.25");
console.log(clockedIn < clockedOut); // => false

// A timestamptz arrives with the session's offset.
console.log(toIso("2025-05-06 14:45:00+05:30")); // => 2025-05-06T14:45:00+05:30Z
