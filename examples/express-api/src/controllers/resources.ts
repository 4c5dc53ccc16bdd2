import type { Response } from "express";
import type { ResourceService } from "../services/resources.ts";
import type {
  NewResource,
  PageQuery,
  Resource,
  ResourceChanges,
  ResourcePage,
} from "../shared/resource.ts";

/** Controllers take validated values instead of the request, whose body is `any`. */
export interface ResourceController {
  create(fields: NewResource, res: Response<Resource>): Promise<void>;
  list(query: PageQuery, res: Response<ResourcePage>): Promise<void>;
  get(id: string, res: Response<Resource>): Promise<void>;
  update(id: string, changes: ResourceChanges, res: Response<Resource>): Promise<void>;
  remove(id: string, res: Response<never>): Promise<void>;
}

export function resourceController(service: ResourceService): ResourceController {
  return {
    async create(fields, res) {
      const resource = await service.create(fields);
      res.status(201).location(`${res.req.baseUrl}/${resource.id}`).json(resource);
    },
    async list(query, res) {
      res.json(await service.list(query));
    },
    async get(id, res) {
      res.json(await service.get(id));
    },
    async update(id, changes, res) {
      res.json(await service.update(id, changes));
    },
    async remove(id, res) {
      await service.remove(id);
      res.status(204).end();
    },
  };
}
