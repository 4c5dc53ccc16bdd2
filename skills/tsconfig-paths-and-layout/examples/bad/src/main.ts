/* eslint-disable */
import { formatChip } from "@shared/chip.js"; // emitted exactly like this

console.log(formatChip("985112003"));
