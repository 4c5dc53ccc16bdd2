import { expect, test } from "vitest";
import { z } from "zod";

// Proves: Zod 4's `.partial()` still applies each `.default()`, so build a patch's schema from fields that have no default.
test("a partial schema fills in defaults that the patch left out", () => {
  const fields = z.object({ name: z.string(), trialDays: z.number() });
  const withDefaults = fields.extend({ trialDays: z.number().default(14) });
  const patch = { name: "Atelier" };

  expect(withDefaults.partial().parse(patch)).toStrictEqual({ name: "Atelier", trialDays: 14 });
  expect(fields.partial().parse(patch)).toStrictEqual({ name: "Atelier" });
});
