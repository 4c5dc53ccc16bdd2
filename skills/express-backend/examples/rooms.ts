/* eslint-disable */
interface Room {
  name: string;
}

const table = new Map<string, Room>([["7", { name: "Attic" }]]);

/** A table in memory. As with SQL statements, each call is atomic and others can run between two. */
export const rooms = {
  exists: async (id: string): Promise<boolean> => table.has(id),
  update: async (id: string, room: Room): Promise<Room | null> =>
    table.has(id) ? (table.set(id, room).get(id) ?? null) : null,
  remove: async (id: string): Promise<boolean> => table.delete(id),
};
