/* eslint-disable */
interface Membership {
  nickname: string;
  role: "viewer" | "editor";
  allowedNetwork?: string; // Added after the list below was written.
}

// Every entry is checked. That every key has an entry is not.
const accessFields: (keyof Membership)[] = ["role"];

function mustSignOut(before: Membership, after: Membership): boolean {
  return accessFields.some((field) => before[field] !== after[field]);
}

const before: Membership = { nickname: "Noor", role: "editor" };
console.log(mustSignOut(before, { ...before, allowedNetwork: "office" })); // => false
