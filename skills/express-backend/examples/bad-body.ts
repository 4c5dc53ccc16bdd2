/* eslint-disable */
import Joi from "joi";

// #region body
const schema = Joi.object<{ name: string }>({ name: Joi.string().required() });
const result = schema.validate(undefined);
if (!result.error) console.log(result.value.name); // throws TypeError
// #endregion
