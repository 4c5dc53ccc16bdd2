/* eslint-disable */
export interface Exhibit {
  title: string;
  room: Room;
  previous: Exhibit;
  next: Exhibit;
}
export interface Room {
  floor: number;
  highlight: Exhibit;
  left: Room;
  right: Room;
}
