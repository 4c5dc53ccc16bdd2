/* eslint-disable */
type Letter<C extends string> = C extends Lowercase<C> ? Uppercase<C> : `_${C}`;

type Convert<Key extends string, Done extends string> = Key extends `${infer First}${infer Rest}`
  ? Convert<Rest, `${Done}${Letter<First>}`>
  : Done;

// The wrapper hides the accumulator, and answers for a key that is not a literal.
type EnvName<Key extends string> = string extends Key ? string : Convert<Key, "">;

type Long = EnvName<"emailDigestQueueDeadLetterRetryBackoffLimitMilliseconds">;
//   ^? "EMAIL_DIGEST_QUEUE_DEAD_LETTER_RETRY_BACKOFF_LIMIT_MILLISECONDS"

type Unknown = EnvName<string>;
//   ^? string
