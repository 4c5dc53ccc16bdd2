/* eslint-disable */
import ms, { type StringValue } from "ms";

export function feeCents(stay: StringValue): number {
  return Math.ceil(ms(stay) / ms("1h")) * 250;
}
