/* eslint-disable */
import type { Tariff } from "./generated/tariff.ts";

type FullTariff = Required<Tariff>;

const fare = (tariff: FullTariff, minutes: number) =>
  Math.min(tariff.unlockCents + tariff.centsPerMinute * minutes, tariff.capCents);

const tariff: Tariff = { unlockCents: 100, centsPerMinute: 20 };
// @ts-expect-error TS2345: the schema does not require capCents
fare(tariff, 10);
console.log(fare({ ...tariff, capCents: tariff.capCents ?? Infinity }, 10)); // => 300
