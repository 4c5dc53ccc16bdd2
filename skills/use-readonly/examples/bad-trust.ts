/* eslint-disable */
const season: Readonly<{ record: number; winners: string[] }> = { record: 95, winners: [] };

// It is shallow.
season.winners.push("Ines");

// And a readonly property is assignable to a mutable one.
function reset(board: { record: number }) {
  board.record = 0;
}
reset(season);

console.log(season); // => { record: 0, winners: [ 'Ines' ] }
