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

// Proves: To tie a recursive schema to an existing type, say `RefundData`, write `Refund satisfies z.ZodType<RefundData>;` as a separate statement. On the schema's declaration, `satisfies` fails to compile (TS7022). Annotating the schema as `z.ZodType<RefundData>` makes its `z.input` type `unknown`.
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

  const Refund = z.object({
    get parts() {
      return z.array(Refund);
    },
  });
  const Annotated: z.ZodType<RefundData> = Refund;
  type Lost = z.input<typeof Annotated>;
  //   ^? unknown

  Refund satisfies z.ZodType<RefundData>;
  // @ts-expect-error TS1360: the schema has no cents
  Refund satisfies z.ZodType<RefundData & { cents: number }>;
  // @ts-expect-error TS2322: the input is still checked
  const sent: z.input<typeof Refund> = { parts: "none" };
}

// Proves: `z.toJSONSchema` describes the parsed result, so for `Refund` it requires `feeCents` and forbids unknown keys. To describe what a sender may send, pass `{ io: "input" }`.
{
  const Refund = z.object({ cents: z.int(), feeCents: z.int().default(0) });
  const result = z.toJSONSchema(Refund);
  console.log(result.required, result.additionalProperties); // => [ 'cents', 'feeCents' ] false
  const input = z.toJSONSchema(Refund, { io: "input" });
  console.log(input.required, input.additionalProperties); // => [ 'cents' ] undefined
}
