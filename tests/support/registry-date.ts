/**
 * An install that resolves versions sees only what was published before this time. Keep it some
 * days in the past, because a mirror gets releases late.
 */
export const registryAsOf = new Date("2026-12-18T00:00:00Z");

/** The environment for `npm ci`, which would refuse a locked release from after that time. */
export const ANY_DATE = { npm_config_before: "" };
