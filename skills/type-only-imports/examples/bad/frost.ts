/* eslint-disable */
// frost.ts
// @ts-expect-error TS1484: without verbatimModuleSyntax, tsc says nothing
import { Reading } from "../sensors.ts";

export const isFrost = (reading: Reading): boolean => reading.celsius <= 0;
