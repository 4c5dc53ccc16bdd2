/* eslint-disable */
const cents = { type: "integer" } as const;
const schema = {
  properties: { unlockCents: cents, centsPerMinute: cents, capCents: cents },
  required: ["unlockCents", "centsPerMinute"],
} as const;

type FromSchema<S> = S extends { properties: infer P }
  ? { [K in keyof P]: FromSchema<P[K]> }
  : S extends { type: "integer" }
    ? number
    : string;
type Tariff = FromSchema<typeof schema>;

const fare = (tariff: Tariff, minutes: number) =>
  Math.min(tariff.unlockCents + tariff.centsPerMinute * minutes, tariff.capCents);

const tariff: Tariff = JSON.parse('{"unlockCents":100,"centsPerMinute":20}');
console.log(fare(tariff, 10)); // => NaN
