/* eslint-disable */
// A refactoring left Function here, and the result became any.
function guarded(role: string, action: Function) {
  return (actorRole: string, ...args: unknown[]) =>
    actorRole === role ? action(...args) : undefined;
}

const revokeKeys = guarded("admin", (keys: string[]) => keys.length);

// The "type test" still passes, as it would for any annotation.
const revoked: number | undefined = revokeKeys("admin", ["key_1"]);
//                                  ^? (actorRole: string, ...args: unknown[]) => any

// Nothing tests that a wrong call is refused.
console.log(revokeKeys("admin", "key_1")); // => 5
