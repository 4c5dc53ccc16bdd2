/* eslint-disable */
// @ts-check

/** @typedef {{ name: string, plusOnes: number }} Reply */

/** @param {Reply} reply */
const chairsFor = (reply) => 1 + reply.plusOnes;

const form = new URLSearchParams("name=Imani&plusOnes=2");
// @ts-expect-error TS2322: a form's values are strings
chairsFor({ name: "Imani", plusOnes: form.get("plusOnes") ?? 0 });

console.log(chairsFor({ name: "Imani", plusOnes: Number(form.get("plusOnes")) })); // => 3
