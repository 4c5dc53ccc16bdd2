import type { Request } from "express";
import type Joi from "joi";
import { ApiError } from "../shared/api-error.ts";

/** Returns the checked value, with its defaults, or throws a `VALIDATION_ERROR`. */
export function validate<T>(schema: Joi.ObjectSchema<T>, input: unknown, convert = true): T {
  // Without required(), Joi accepts undefined, which is what Express 5 gives for no body.
  const result = schema.required().validate(input, { abortEarly: false, convert });
  if (!result.error) return result.value;

  const details = result.error.details.map(({ path, message }) => ({
    field: path.join("."),
    message,
  }));
  throw new ApiError("VALIDATION_ERROR", result.error.message, { details });
}

/** A form holds only strings, so it is converted. JSON has to bring the right types. */
export function validateBody<T>(schema: Joi.ObjectSchema<T>, req: Request): T {
  const isEmpty = req.get("content-length") === "0";
  if (!isEmpty && req.is(["json", "urlencoded"]) === false) {
    const message = "Send application/json or application/x-www-form-urlencoded";
    throw new ApiError("UNSUPPORTED_MEDIA_TYPE", message);
  }
  return validate(schema.label("body"), req.body, req.is("urlencoded") === "urlencoded");
}
