/* eslint-disable */
import { rooms } from "./rooms.ts";

// #region rename
async function rename(id: string, name: string) {
  const room = await rooms.update(id, { name });
  return room ? { status: 200, room } : { status: 404 };
}
const [answer] = await Promise.all([rename("7", "Loft"), rooms.remove("7")]);
console.log(answer); // => { status: 200, room: { name: 'Loft' } }
// #endregion
