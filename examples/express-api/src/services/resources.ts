import type { ResourceModel } from "../models/resources.ts";
import { ApiError } from "../shared/api-error.ts";
import type {
  NewResource,
  PageQuery,
  Resource,
  ResourceChanges,
  ResourcePage,
} from "../shared/resource.ts";

export interface ResourceService {
  create(fields: NewResource): Promise<Resource>;
  list(query: PageQuery): Promise<ResourcePage>;
  get(id: string): Promise<Resource>;
  update(id: string, changes: ResourceChanges): Promise<Resource>;
  remove(id: string): Promise<void>;
}

export function resourceService(model: ResourceModel): ResourceService {
  return {
    create: (fields) => model.insert(fields),

    async list(query) {
      // One row more than was asked for tells whether there is another page.
      const rows = await model.list({ ...query, limit: query.limit + 1 });
      const items = rows.slice(0, query.limit);
      const last = items.at(-1);
      return { items, next: last && rows.length > items.length ? last.id : null };
    },

    get: async (id) => found(id, await model.find(id)),

    // The write itself says whether the row exists. An earlier check could be out of date.
    update: async (id, changes) => found(id, await model.update(id, changes)),

    async remove(id) {
      found(id, await model.remove(id));
    },
  };
}

function found(id: string, resource: Resource | undefined): Resource {
  if (!resource) throw new ApiError("NOT_FOUND", `No resource has the id ${id}`);
  return resource;
}
