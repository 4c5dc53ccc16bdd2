/* eslint-disable */
interface Shift {
  start: number;
  end: number;
}

function hoursWorked({ start, end }: Shift): number {
  if (end < start) throw new RangeError("Shift ends before it starts");
  return end - start;
}

hoursWorked({ start: 22, end: 6 }); // throws RangeError
