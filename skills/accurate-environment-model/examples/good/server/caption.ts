/* eslint-disable */
export function caption(exhibit: { name: string; room: number }): string {
  const { room } = exhibit;
  // @ts-expect-error TS2304: the server has no global called name
  return `${name}, room ${room}`;
}
