/* eslint-disable */
import Joi from "joi";

// #region body
const schema = Joi.object<{ name: string }>({ name: Joi.string().required() });
const result = schema.required().label("body").validate(undefined);
console.log(result.error?.message); // => "body" is required
// #endregion
