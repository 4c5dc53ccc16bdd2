/* eslint-disable */
// Bays in order of arrival, so the first has waited longest.
const parked: { [bay: number]: string } = {};
parked[12] = "KX-204";
parked[3] = "LM-771";

// Integer keys come back sorted, and as strings.
console.log(Object.keys(parked)); // => [ '3', '12' ]

const queue = ["RT-550", "BN-018"];
for (const place in queue) console.log(`${place + 1}: ${queue[place]}`);
// => 01: RT-550
// => 11: BN-018
