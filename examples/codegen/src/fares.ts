import { Ajv } from "ajv";
import type { Tariff } from "../generated/json-schema/tariff.ts";
import schema from "../schemas/json-schema/tariff.json" with { type: "json" };

/** A tariff with its defaults filled in. */
export type FullTariff = Required<Tariff>;

const ajv = new Ajv();
// The type and the check come from one file. `integer` and `minimum` exist only in the check.
const isTariff = ajv.compile<Tariff>(schema);

export function parseTariff(input: unknown): FullTariff {
  if (!isTariff(input)) throw new Error(ajv.errorsText(isTariff.errors, { dataVar: "tariff" }));
  return { capCents: Infinity, ...input };
}

export function fareCents(tariff: FullTariff, minutes: number): number {
  const metered = tariff.unlockCents + tariff.centsPerMinute * Math.ceil(minutes);
  return Math.min(metered, tariff.capCents);
}
