/* eslint-disable */
interface Lesson {
  day: "mon" | "tue";
  subject: string;
  room?: string;
}
const lessons: Lesson[] = [
  { day: "mon", subject: "Art", room: "B2" },
  { day: "mon", subject: "Games" },
];

const unplaced = lessons.find((lesson) => lesson.room === undefined);
console.log(unplaced?.subject); // => Games

// flatMap filters and maps in one step, so the check still holds at the use.
const rooms = lessons.flatMap(({ room }) => (room === undefined ? [] : [room]));
//    ^? string[]
