/* eslint-disable */
interface Stay {
  nights: number;
}

function checkoutDay(arrivalDay: number, webhookBody: string): number {
  // This looks checked, but JSON.parse returns any, which fits every annotation.
  const stay: Stay = JSON.parse(webhookBody);
  return arrivalDay + stay.nights;
}
console.log(checkoutDay(12, '{ "nights": "3" }')); // => 123

try {
  await Promise.reject("rate limited");
} catch (error: any) {
  console.log(error.message); // => undefined
}
