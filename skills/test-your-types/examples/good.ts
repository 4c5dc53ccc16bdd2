/* eslint-disable */
import { expectTypeOf } from "expect-type";

export function guarded<Args extends unknown[], Result>(
  role: string,
  action: (...args: Args) => Result,
): (actorRole: string, ...args: Args) => Result | undefined {
  return (actorRole, ...args) => (actorRole === role ? action(...args) : undefined);
}

const revokeKeys = guarded("admin", (keys: string[]) => keys.length);

expectTypeOf(revokeKeys).returns.toEqualTypeOf<number | undefined>();
expectTypeOf(revokeKeys).parameters.toEqualTypeOf<[string, string[]]>();

// @ts-expect-error TS2345: one key is not a list of keys
revokeKeys("admin", "key_1");
