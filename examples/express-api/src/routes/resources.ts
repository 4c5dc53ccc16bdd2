import { Router, type Request, type RequestHandler } from "express";
import type { ResourceController } from "../controllers/resources.ts";
import { newResource, pageQuery, resourceChanges, resourcePath } from "../validation/resources.ts";
import { validate, validateBody } from "../validation/validate.ts";

const idOf = (req: Request): string => validate(resourcePath, req.params).id;

// Each handler returns its promise, which is how Express 5 hears of a rejection.
export function resourceRoutes(controller: ResourceController): Router {
  const update: RequestHandler = (req, res) =>
    controller.update(idOf(req), validateBody(resourceChanges, req), res);

  return Router()
    .post("/", (req, res) => controller.create(validateBody(newResource, req), res))
    .get("/", (req, res) => controller.list(validate(pageQuery, req.query), res))
    .get("/:id", (req, res) => controller.get(idOf(req), res))
    .put("/:id", update)
    .patch("/:id", update)
    .delete("/:id", (req, res) => controller.remove(idOf(req), res));
}
