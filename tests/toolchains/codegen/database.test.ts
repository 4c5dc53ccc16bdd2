import pg from "pg";
import { expect, onTestFinished, test } from "vitest";
import { startTemporaryDatabase } from "../../../examples/codegen/scripts/temporary-database.ts";
import { connect } from "../../../examples/codegen/src/database.ts";
import { recordRide, unbilledRides, type NewRide } from "../../../examples/codegen/src/rides.ts";

// Proves (codegen-over-complex-types): kysely-codegen.json does not change the rows that a query returns. To make the rows match the types, add Kysely's `CamelCasePlugin` and set `pg` to return dates as strings (`pg-iso-timestamps`).
test("database: rows match the generated types only with the parsers", async () => {
  const database = await startTemporaryDatabase();
  const db = connect(database.url);
  const plain = new pg.Pool({ connectionString: database.url });
  onTestFinished(async () => {
    await Promise.all([db.destroy(), plain.end()]);
    await database.stop();
  });

  const ride: NewRide = {
    riderId: "r7",
    bikeKind: "electric",
    startedAt: "2026-05-01T10:00:00+02:00",
    endedAt: "2026-05-01T08:25:00.5Z",
  };
  const billed = await recordRide(db, { ...ride, billedOn: "2026-05-02" });
  await recordRide(db, ride);
  await recordRide(db, { ...ride, endedAt: null });
  await recordRide(db, { ...ride, riderId: "r8" });

  expect(billed.billedOn).toBe("2026-05-02");
  expect(await unbilledRides(db, "r7")).toEqual([
    {
      id: "2",
      riderId: "r7",
      bikeKind: "electric",
      startedAt: "2026-05-01T08:00:00.000Z",
      endedAt: "2026-05-01T08:25:00.500Z",
      billedOn: null,
    },
  ]);

  const { rows } = await plain.query<{ started_at: unknown }>("SELECT started_at FROM rides");
  expect(rows[0]?.started_at).toBeInstanceOf(Date);
});
