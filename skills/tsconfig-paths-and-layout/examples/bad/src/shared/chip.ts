/* eslint-disable */
/** A pet's microchip number, in groups of three digits. */
export function formatChip(digits: string): string {
  return digits.replace(/\d{3}(?=\d)/g, "$& ");
}
