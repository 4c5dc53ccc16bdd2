/* eslint-disable */
import { rooms } from "./rooms.ts";

// #region rename
async function rename(id: string, name: string) {
  if (!(await rooms.exists(id))) return { status: 404 };
  return { status: 200, room: await rooms.update(id, { name }) };
}
const [answer] = await Promise.all([rename("7", "Loft"), rooms.remove("7")]);
console.log(answer); // => { status: 200, room: null }
// #endregion
