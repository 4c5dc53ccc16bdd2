/* eslint-disable */
const sample = { station: "harbour", gustKph: 31, alerts: [] };
type Observation = typeof sample;

const craneStatus = ({ gustKph }: Observation) => (gustKph < 50 ? "safe to lift" : "stop");

// A storm takes out the wind sensor, and null < 50 is true.
const body = '{ "station": "harbour", "gustKph": null, "alerts": [{ "headline": "Gale" }] }';
const observation: Observation = JSON.parse(body);

console.log(craneStatus(observation)); // => safe to lift
const { alerts } = observation;
//      ^? never[]
