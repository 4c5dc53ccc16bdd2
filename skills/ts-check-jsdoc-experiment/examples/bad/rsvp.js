/* eslint-disable */
/** @param {{ name: string, plusOnes: number }} reply */
const chairsFor = (reply) => 1 + reply.plusOnes;

const form = new URLSearchParams("name=Imani&plusOnes=2");
console.log(chairsFor({ name: "Imani", plusOnes: form.get("plusOnes") ?? 0 })); // => 12
