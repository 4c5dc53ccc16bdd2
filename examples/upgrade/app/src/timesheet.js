export class Timesheet {
  /** @param {import("@model/shift").Shift[]} shifts */
  constructor(shifts) {
    this.shifts = shifts;
  }

  /** @param {string} worker */
  hoursOf(worker) {
    const worked = this.shifts.filter((shift) => shift.worker === worker);
    return worked.reduce((sum, shift) => sum + shift.minutes, 0) / 60;
  }
}
