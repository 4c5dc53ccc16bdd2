/* eslint-disable */
interface Membership {
  nickname: string;
  role: "viewer" | "editor";
  allowedNetwork?: string;
}

/** Whether a change to the field ends the member's open sessions. */
const affectsAccess: Record<keyof Membership, boolean> = {
  nickname: false,
  role: true,
  allowedNetwork: true,
};
// oxlint-disable-next-line typescript/no-unsafe-type-assertion -- the literal has just these keys
const fields = Object.keys(affectsAccess) as (keyof Membership)[];

function mustSignOut(before: Membership, after: Membership): boolean {
  return fields.some((field) => affectsAccess[field] && before[field] !== after[field]);
}

const before: Membership = { nickname: "Noor", role: "editor" };
console.log(mustSignOut(before, { ...before, allowedNetwork: "office" })); // => true

// @ts-expect-error TS2741: last month's table no longer compiles
const outdated: Record<keyof Membership, boolean> = { nickname: false, role: true };
