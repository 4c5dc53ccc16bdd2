/**
 * An install that resolves versions sees only what was published before this time. It must be
 * later than every locked release, and some days old, because a mirror gets releases late.
 */
export const registryAsOf = new Date("2026-12-18T00:00:00Z");
