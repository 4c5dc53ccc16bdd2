/* eslint-disable */
class ProfilePatch {
  nickname?: string;
}

const saved = { nickname: "Ines", ...new ProfilePatch() };
console.log(saved.nickname); // => undefined (before 6: Ines)
