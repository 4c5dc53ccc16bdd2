/* eslint-disable */
const remoteFlags: Record<string, unknown> = { newCheckout: "false" };

function flag<T>(name: string, parse: (raw: unknown) => T): T {
  return parse(remoteFlags[name]);
}

const toSwitch = (raw: unknown) => raw === true || raw === "true";

const enabled = flag("newCheckout", toSwitch);
//    ^? boolean
console.log(enabled ? "new checkout" : "old checkout"); // => old checkout

function served<Value>(variant: { value: Value }): Value {
  return variant.value;
}
const pageSize = served({ value: 25 });
//    ^? number
