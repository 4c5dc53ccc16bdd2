/* eslint-disable */
interface Playlist {
  title: string;
  shuffle?: boolean;
}

const describe = (list: Playlist) => `${list.title}: ${list.shuffle ? "shuffled" : "in order"}`;

// A variable, a spread and an inferred callback result all keep the typo.
const gym = { title: "Gym", shufle: true };
console.log(describe(gym)); // => Gym: in order

const partyMode = { shufle: true };
console.log(describe({ title: "Party", ...partyMode })); // => Party: in order

const mixes: Playlist[] = ["Jazz"].map((title) => ({ title, shufle: true }));
console.log(mixes.map(describe)); // => [ 'Jazz: in order' ]
