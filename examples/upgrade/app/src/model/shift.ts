export interface Shift {
  worker: string;
  minutes: number;
}
