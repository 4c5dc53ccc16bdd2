/* eslint-disable */
import express, { type Request, type RequestHandler, type Response } from "express";
import Joi from "joi";
import { post } from "./post.ts";

// Proves: With @types/express 5, `req.params.id` is `string | string[]` in a handler whose parameter is typed `Request`. Validate `req.params`, or write `Request<{ id: string }>`, which is not checked against the route's path.
function plain(req: Request, res: Response): void {
  const { id = "" } = req.params;
  //      ^? string | string[]
  res.json(id);
}
function named(req: Request<{ id: string }>, res: Response): void {
  const { id } = req.params;
  //      ^? string
  console.log(id); // => undefined
  res.end();
}
await post(express().post("/plain/:id", plain).post("/:code", named), "{}", "/7");

// Proves: In Express 5, assigning to `req.query` throws a TypeError that ends "which has only a getter". Pass the validated value on as an argument.
const assign: RequestHandler = (req, res) => {
  req.query = {}; // throws TypeError: Cannot set property query of #<IncomingMessage> which has only a getter
  res.end();
};
await post(express().use(assign), "{}");

// Proves: Joi's `required()` covers one level, so a nested object needs its own.
const address = Joi.object({ city: Joi.string().required() });
console.log(Joi.object({ address }).required().validate({}).error); // => undefined
console.log(Joi.object({ address: address.required() }).validate({}).error?.message); // => "address" is required

// Proves: With `Joi.object<T, true>`, the compiler demands `Joi.string()` for a `string` key of your type `T`. It misses wrong nested keys or array items, a missing `required()` and an extra `allow(null)`, so check those yourself.
// @ts-expect-error TS2741 (before 7: TS2345): the key is missing
Joi.object<{ name: string }, true>({});
// @ts-expect-error TS2740: a number's schema is not a string's
Joi.object<{ name: string }, true>({ name: Joi.number() });
Joi.object<{ owner: { name: string }; tags: string[] }, true>({
  owner: Joi.object({ nmae: Joi.number() }),
  tags: Joi.array().items(Joi.number()),
});
const loose = Joi.object<{ name: string }, true>({ name: Joi.string().allow(null) });
console.log(loose.validate({}).error, loose.validate({ name: null }).error); // => undefined undefined

// Proves: Joi's `stripUnknown` drops a misspelt field silently, so leave it off for bodies.
const room = Joi.object({ name: Joi.string() });
console.log(room.validate({ nmae: "Loft" }, { stripUnknown: true })); // => { value: {} }

// Proves: With `abortEarly: false`, Joi reports every unknown key, so cap the list before you send it.
const junk = Object.fromEntries(Array.from({ length: 5000 }, (_, index) => [`k${index}`, 0]));
console.log(room.validate(junk, { abortEarly: false }).error?.details.length); // => 5000
