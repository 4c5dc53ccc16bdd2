import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { installLibraries, libraryProject } from "../../support/libraries.ts";
import { usePostgres } from "../../support/postgres.ts";
import { nodeWithTsx, repository, run } from "../../support/tools.ts";

const parsers = join(repository, "skills/pg-iso-timestamps/examples/iso-parsers.ts");
const postgres = usePostgres();

beforeAll(installLibraries);

// Proves: Drizzle overrides these parsers, so its `mode: "string"` timestamps stay as PostgreSQL's text. Pass them to `timestampToIso` or `timestamptzToIso`.
test("Drizzle reads timestamps past the pool's parsers", async () => {
  const script = `import { drizzle } from "drizzle-orm/node-postgres";
    import { pgTable, timestamp } from "drizzle-orm/pg-core";
    import { isoTypes, timestampToIso, timestamptzToIso } from ${JSON.stringify(parsers)};
    const db = drizzle({ connection: { connectionString: process.argv[2], types: isoTypes() } });
    await db.$client.query(\`CREATE TABLE shifts AS
      SELECT timestamp '2025-05-06 09:15' AS plain, timestamptz '2025-05-06 09:15Z' AS zoned\`);
    const shifts = pgTable("shifts", {
      plain: timestamp({ mode: "string" }),
      zoned: timestamp({ mode: "string", withTimezone: true }),
    });
    const [{ plain, zoned }] = await db.select().from(shifts);
    console.log((await db.$client.query("TABLE shifts")).rows[0].plain);
    console.log(plain);
    console.log(timestampToIso(plain), timestamptzToIso(zoned));
    await db.$client.end();`;
  const url = await postgres.createDatabase();
  const { output } = run(nodeWithTsx, ["main.js", url], libraryProject({ "main.js": script }));
  const iso = "2025-05-06T09:15:00.000Z";
  expect(output).toBe(`${iso}\n2025-05-06 09:15:00\n${iso} ${iso}\n`);
});
