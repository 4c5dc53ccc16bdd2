import { expect, test } from "vitest";
import { z } from "zod";

// Proves: Zod's `z.union` accepts both properties and silently drops one. Make each member a `z.strictObject` to refuse it.
test("z.union drops the group, unless its members are strict", () => {
  const both = { email: "ivo@example.com", group: "finance" };
  const plain = z.union([z.object({ email: z.string() }), z.object({ group: z.string() })]);
  expect(plain.parse(both)).toEqual({ email: "ivo@example.com" });

  const strict = z.union([
    z.strictObject({ email: z.string() }),
    z.strictObject({ group: z.string() }),
  ]);
  expect(strict.safeParse(both).success).toBe(false);
  expect(strict.parse({ group: "finance" })).toEqual({ group: "finance" });
});
