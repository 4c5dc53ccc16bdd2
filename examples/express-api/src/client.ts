import { ApiError, ERROR_CODES, type FieldProblem } from "./shared/api-error.ts";
import type {
  NewResource,
  PageQuery,
  Resource,
  ResourceChanges,
  ResourcePage,
} from "./shared/resource.ts";

/** Each method rejects with an `ApiError` when the API refuses. */
export interface ResourceClient {
  create(fields: NewResource): Promise<Resource>;
  list(query?: Partial<PageQuery>): Promise<ResourcePage>;
  get(id: string): Promise<Resource>;
  update(id: string, changes: ResourceChanges): Promise<Resource>;
  remove(id: string): Promise<void>;
}

export function resourceClient(origin: string): ResourceClient {
  async function send(method: string, path: string, body?: ResourceChanges): Promise<unknown> {
    const response = await fetch(new URL(`/api/v1/resources${path}`, origin), {
      method,
      ...(body && { headers: { "content-type": "application/json" }, body: JSON.stringify(body) }),
    });
    if (response.ok) return response.status === 204 ? undefined : response.json();
    // A proxy's error page is not JSON.
    throw readError(response.status, await response.json().catch(() => undefined));
  }

  const pathOf = (id: string): string => `/${encodeURIComponent(id)}`;

  return {
    create: (fields) => send("POST", "", fields).then(readResource),
    list({ limit, after } = {}) {
      const search = new URLSearchParams();
      if (limit !== undefined) search.set("limit", String(limit));
      if (after !== undefined) search.set("after", after);
      return send("GET", `?${search.toString()}`).then(readPage);
    },
    get: (id) => send("GET", pathOf(id)).then(readResource),
    update: (id, changes) => send("PATCH", pathOf(id), changes).then(readResource),
    async remove(id) {
      await send("DELETE", pathOf(id));
    },
  };
}

/** Nothing is converted, as the wire's type is the model's. A new field fails to compile here. */
function readResource(data: unknown): Resource {
  const { id, name, description, isActive, createdAt, updatedAt } = fieldsOf(data);
  if (
    typeof id !== "string" ||
    typeof name !== "string" ||
    (typeof description !== "string" && description !== null) ||
    typeof isActive !== "boolean" ||
    typeof createdAt !== "string" ||
    typeof updatedAt !== "string"
  ) {
    throw new Error("The response is not a resource");
  }
  return { id, name, description, isActive, createdAt, updatedAt };
}

function readPage(data: unknown): ResourcePage {
  const { items, next } = fieldsOf(data);
  if (!Array.isArray(items) || (typeof next !== "string" && next !== null)) {
    throw new Error("The response is not a page of resources");
  }
  return { items: items.map(readResource), next };
}

function readError(status: number, data: unknown): Error {
  const { code: sent, message, details } = fieldsOf(data);
  const code = ERROR_CODES.find((known) => known === sent);
  if (code === undefined || typeof message !== "string") return new Error(`HTTP ${status}`);
  return new ApiError(code, message, {
    details: Array.isArray(details) ? details.flatMap(readProblem) : [],
  });
}

function readProblem(data: unknown): FieldProblem[] {
  const { field, message } = fieldsOf(data);
  return typeof field === "string" && typeof message === "string" ? [{ field, message }] : [];
}

function fieldsOf(data: unknown): Record<string, unknown> {
  return typeof data === "object" ? { ...data } : {};
}
