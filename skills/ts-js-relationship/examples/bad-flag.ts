/* eslint-disable */
const roomsLeftByNight = [4, -1, 2];

let overbooked = false;
roomsLeftByNight.forEach((left) => {
  if (left < 0) overbooked = true;
});

// @ts-expect-error TS2367: the checker does not know that the callback has run
console.log(overbooked === true); // => true
