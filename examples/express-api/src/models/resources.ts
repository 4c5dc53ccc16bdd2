import pg from "pg";
import type { Database } from "../database/pool.ts";
import { ApiError } from "../shared/api-error.ts";
import type { NewResource, PageQuery, Resource, ResourceChanges } from "../shared/resource.ts";

export interface ResourceModel {
  insert(fields: NewResource): Promise<Resource>;
  list(query: PageQuery): Promise<Resource[]>;
  find(id: string): Promise<Resource | undefined>;
  update(id: string, changes: ResourceChanges): Promise<Resource | undefined>;
  remove(id: string): Promise<Resource | undefined>;
}

// snake_case stops here. A new field in Resource is a compile error until it has a column.
const WRITABLE = {
  name: "name",
  description: "description",
  isActive: "is_active",
} satisfies Record<keyof ResourceChanges, string>;

const COLUMNS = {
  id: "id",
  ...WRITABLE,
  createdAt: "created_at",
  updatedAt: "updated_at",
} satisfies Record<keyof Resource, string>;

const FIELDS = Object.entries(COLUMNS)
  .map(([field, column]) => `${column} AS "${field}"`)
  .join(", ");

export function resourceModel(database: Database): ResourceModel {
  /** Runs a statement that selects or returns FIELDS. */
  async function run(sql: string, values: unknown[]): Promise<Resource[]> {
    const rows = await database.query(sql, values).catch(explainConflict);
    // oxlint-disable-next-line typescript/no-unsafe-type-assertion -- FIELDS names every key, and the migration and the pool's parsers fix their types
    return rows as Resource[];
  }

  return {
    async insert(fields) {
      const { columns, placeholders, values } = toColumns(fields);
      const [created] = await run(
        `INSERT INTO resources (${columns}) VALUES (${placeholders}) RETURNING ${FIELDS}`,
        values,
      );
      if (!created) throw new Error("INSERT returned no row");
      return created;
    },

    list: ({ limit, after = "0" }) =>
      run(`SELECT ${FIELDS} FROM resources WHERE id > $1 ORDER BY id LIMIT $2`, [after, limit]),

    async find(id) {
      const [found] = await run(`SELECT ${FIELDS} FROM resources WHERE id = $1`, [id]);
      return found;
    },

    async update(id, changes) {
      const { columns, placeholders, values } = toColumns(changes);
      const [updated] = await run(
        `UPDATE resources SET (${columns}, updated_at) = (${placeholders}, now())
         WHERE id = $${values.length + 1} RETURNING ${FIELDS}`,
        [...values, id],
      );
      return updated;
    },

    async remove(id) {
      const [removed] = await run(`DELETE FROM resources WHERE id = $1 RETURNING ${FIELDS}`, [id]);
      return removed;
    },
  };
}

/** The fields that were sent, null and false included. Column names never come from the request. */
function toColumns(fields: Readonly<Record<string, unknown>>): {
  columns: string;
  placeholders: string;
  values: unknown[];
} {
  const sent = Object.entries(WRITABLE).filter(([field]) => fields[field] !== undefined);
  return {
    columns: sent.map(([, column]) => column).join(", "),
    placeholders: sent.map((_, index) => `$${index + 1}`).join(", "),
    values: sent.map(([field]) => fields[field]),
  };
}

/** The constraint decides: looking the name up first would let two requests both find it free. */
function explainConflict(error: unknown): never {
  if (
    error instanceof pg.DatabaseError &&
    error.code === "23505" && // unique_violation
    error.constraint === "resources_name_unique"
  ) {
    throw new ApiError("CONFLICT", "A resource with that name exists", { cause: error });
  }
  throw error;
}
