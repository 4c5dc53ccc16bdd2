import Joi from "joi";

const MAX_BIGINT = 2n ** 63n - 1n;

/** A bigint in its one decimal spelling. It stays a string all the way to the database. */
export const id: Joi.StringSchema = Joi.string().custom((value: string, helpers) =>
  /^(0|[1-9]\d{0,18})$/.test(value) && BigInt(value) <= MAX_BIGINT
    ? value
    : helpers.message({ custom: `{{#label}} must be plain digits, from 0 to ${MAX_BIGINT}` }),
);

/** Text that PostgreSQL stores unchanged, measured as it measures: `max()` counts an emoji twice. */
export function text(limit: number): Joi.StringSchema {
  return Joi.string().custom((value: string, helpers) => {
    if (value.includes("\0") || !value.isWellFormed()) {
      return helpers.message({ custom: "{{#label}} must not hold NUL or a lone surrogate" });
    }
    return Array.from(value).length > limit ? helpers.error("string.max", { limit }) : value;
  });
}
