/* eslint-disable */
/** The last digit of an EAN-13 barcode, from the first twelve. */
export function checkDigit(digits: string) {
  let sum = 0;
  for (let i = 0; i < digits.length; i++) sum += Number(digits[i]) * (i % 2 === 0 ? 1 : 3);
  return (10 - (sum % 10)) % 10;
}
