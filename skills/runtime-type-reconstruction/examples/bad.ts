/* eslint-disable */
interface Refund {
  email: string;
  cents: number;
  feeCents: number; // added after the guard was written
}

function isRefund(body: any): body is Refund {
  return typeof body?.email === "string" && typeof body.cents === "number";
}

function onWebhook(body: unknown): void {
  if (isRefund(body)) console.log(body.cents + body.feeCents);
}
onWebhook({ email: "ines@example.com", cents: 900, feeCents: "50" }); // => 90050
