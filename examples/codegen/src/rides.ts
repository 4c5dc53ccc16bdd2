import type { Insertable, Kysely, Selectable } from "kysely";
import type { DB, Rides } from "../generated/database/tables.ts";

export type Ride = Selectable<Rides>;
export type NewRide = Omit<Insertable<Rides>, "id">;

export function recordRide(db: Kysely<DB>, ride: NewRide): Promise<Ride> {
  return db.insertInto("rides").values(ride).returningAll().executeTakeFirstOrThrow();
}

/** A rider's finished rides that are not billed yet, oldest first. */
export function unbilledRides(db: Kysely<DB>, riderId: string): Promise<Ride[]> {
  return db
    .selectFrom("rides")
    .selectAll()
    .where("riderId", "=", riderId)
    .where("endedAt", "is not", null)
    .where("billedOn", "is", null)
    .orderBy("startedAt")
    .execute();
}
