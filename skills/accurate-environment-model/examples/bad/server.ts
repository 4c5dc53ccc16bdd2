/* eslint-disable */
export function caption(exhibit: { name: string; room: number }): string {
  const { room } = exhibit;
  return `${name}, room ${room}`; // compiles as window.name
}
caption({ name: "Astrolabe", room: 4 }); // throws ReferenceError: name is not defined
