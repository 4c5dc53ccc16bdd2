/* eslint-disable */
import { z } from "zod";

const Refund = z.object({
  email: z.email(),
  cents: z.int(),
  feeCents: z.int().default(0),
});
type Refund = z.infer<typeof Refund>;
//   ^? { email: string; cents: number; feeCents: number; }

function onWebhook(body: unknown): void {
  const result = Refund.safeParse(body);
  if (result.success) console.log(result.data.cents + result.data.feeCents);
  else console.log(z.prettifyError(result.error));
}
onWebhook({ email: "ines@example.com", cents: 900 }); // => 900
onWebhook({ email: "ines@example.com", cents: 900, feeCents: "50" });
// => ✖ Invalid input: expected number, received string
// =>   → at feeCents
