/* eslint-disable */
type Letter<C extends string> = C extends Lowercase<C> ? Uppercase<C> : `_${C}`;

// Each step waits for the rest, to put its own letter in front.
type EnvName<Key extends string> = Key extends `${infer First}${infer Rest}`
  ? `${Letter<First>}${EnvName<Rest>}`
  : "";

type Short = EnvName<"maxAttempts">;
//   ^? "MAX_ATTEMPTS"

// @ts-expect-error TS5114 (before 7: TS2589): 55 characters are too many
type Long = EnvName<"emailDigestQueueDeadLetterRetryBackoffLimitMilliseconds">;
