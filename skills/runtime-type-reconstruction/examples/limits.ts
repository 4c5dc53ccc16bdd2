/* eslint-disable */
import { z } from "zod";

// Proves: If a refund contains refunds, the compiler cannot infer a field written with `z.lazy` (TS7022). Put a getter inside `z.object`: `get parts() { return z.array(Refund); }`.
{
  // @ts-expect-error TS7022, TS7024: the type depends on itself
  const Lazy = z.object({ parts: z.array(z.lazy(() => Lazy)) });

  const Refund = z.object({
    cents: z.int(),
    get parts() {
      return z.array(Refund);
    },
  });
  const cents = Refund.parse({ cents: 9, parts: [{ cents: 4, parts: [] }] }).parts.at(0)?.cents;
  //    ^? number | undefined
  console.log(cents); // => 4
}

// Proves: Adding `satisfies` to that declaration brings the error back. To tie a recursive schema to a type, annotate it: `const Refund: z.ZodType<RefundData> = …`.
{
  type RefundData = { parts: RefundData[] };
  // @ts-expect-error TS7022: checking the schema needs its own type
  const Satisfying = z.object({
    // @ts-expect-error TS7023: and so does the getter
    get parts() {
      return z.array(Satisfying);
    },
    // @ts-expect-error TS1360, TS2615: nothing is left to compare
  }) satisfies z.ZodType<RefundData>;

  const Refund: z.ZodType<RefundData> = z.object({
    get parts() {
      return z.array(Refund);
    },
  });
  console.log(Refund.safeParse({ parts: [{}] }).success); // => false
}

// Proves: `z.toJSONSchema` describes the parsed result, so for `Refund` it requires `feeCents` and forbids unknown keys. To describe what a sender may send, pass `{ io: "input" }`.
{
  const Refund = z.object({ cents: z.int(), feeCents: z.int().default(0) });
  const result = z.toJSONSchema(Refund);
  console.log(result.required, result.additionalProperties); // => [ 'cents', 'feeCents' ] false
  const input = z.toJSONSchema(Refund, { io: "input" });
  console.log(input.required, input.additionalProperties); // => [ 'cents' ] undefined
}
