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

let unplaced: Lesson | null = null;
lessons.forEach((lesson) => {
  if (lesson.room === undefined) unplaced = lesson;
});
// @ts-expect-error TS2339: the compiler saw only the null, so this is never
if (unplaced) unplaced.subject;

const byDay = lessons.reduce(
  (days, lesson) => ({ ...days, [lesson.day]: [...(days[lesson.day] ?? []), lesson] }),
  {} as Record<Lesson["day"], Lesson[]>,
);
byDay.tue.length; // throws TypeError
