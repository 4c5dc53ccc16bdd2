/* eslint-disable */
// Not run: Node 20 has no Object.groupBy
declare const lessons: { day: "mon" | "tue" }[];

// #region group
const byDay = Object.groupBy(lessons, (lesson) => lesson.day);
// @ts-expect-error TS18048: a day with no lessons has no entry
byDay.tue.length;
// #endregion
