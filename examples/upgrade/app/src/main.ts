import type { Shift } from "@model/shift";
import { Timesheet } from "./timesheet";

const shifts: Shift[] = [
  { worker: "Ines", minutes: 450 },
  { worker: "Omar", minutes: 240 },
  { worker: "Ines", minutes: 300 },
];

const sheet = new Timesheet(shifts);
for (const worker of new Set(shifts.map((shift) => shift.worker))) {
  process.stdout.write(`${worker}: ${sheet.hoursOf(worker)} h\n`);
}
