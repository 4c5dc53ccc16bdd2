import Joi from "joi";
import type { NewResource, PageQuery, Resource, ResourceChanges } from "../shared/resource.ts";
import { id, text } from "./fields.ts";

const fields = {
  name: text(200).pattern(/\S/).message("{{#label}} must not be blank"),
  description: text(1000).allow("", null),
  isActive: Joi.boolean(),
};

// With `true`, the compiler demands a schema of the right kind for every key. It cannot see
// required(), allow(null) or default(), so tests have to hold those to the type.
export const newResource = Joi.object<NewResource, true>({
  ...fields,
  name: fields.name.required(),
});

// No defaults here: they would overwrite the fields that were not sent.
export const resourceChanges = Joi.object<ResourceChanges, true>(fields).min(1);

export const resourcePath = Joi.object<Pick<Resource, "id">, true>({ id: id.required() });

export const pageQuery = Joi.object<PageQuery, true>({
  limit: Joi.number().integer().min(1).max(100).default(20),
  after: id,
});
