import { CamelCasePlugin, Kysely, PostgresDialect } from "kysely";
import pg from "pg";
import type { DB } from "../generated/database/tables.ts";

const { DATE, TIMESTAMPTZ } = pg.types.builtins;

/** Makes the driver return what kysely-codegen.json promises: camelCase keys and string dates. */
export function connect(connectionString: string): Kysely<DB> {
  // oxlint-disable-next-line typescript/no-unsafe-type-assertion -- a Date unless infinite, which the schema refuses
  const parseDate = pg.types.getTypeParser(TIMESTAMPTZ) as (text: string) => Date;
  const types = new pg.TypeOverrides();
  types.setTypeParser(DATE, (text) => text);
  types.setTypeParser(TIMESTAMPTZ, (text) => parseDate(text).toISOString());

  return new Kysely<DB>({
    dialect: new PostgresDialect({ pool: new pg.Pool({ connectionString, types }) }),
    plugins: [new CamelCasePlugin()],
  });
}
