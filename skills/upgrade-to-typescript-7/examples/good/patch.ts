/* eslint-disable */
class ProfilePatch {
  nickname?: string;
}

// oxlint-disable-next-line typescript/no-misused-spread -- the class holds only data
const saved = { nickname: "Ines", ...new ProfilePatch() };
console.log(saved.nickname); // => Ines
