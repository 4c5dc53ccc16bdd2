import { expect, expectTypeOf, test } from "vitest";
import { z } from "zod";
import { linkPackages, scratch } from "../support/scratch.ts";
import { run, tsc7 } from "../support/tools.ts";

// Proves: `z.object` drops unknown keys, which suits a webhook whose sender adds fields. For a config file, use `z.strictObject` at every level of nesting, so that a misspelled key fails.
test("z.object drops an unknown key from the result, and z.strictObject refuses it", () => {
  const input = { port: 80, prot: 81 };
  expect(z.object({ port: z.int() }).parse(input)).toEqual({ port: 80 });
  expect(input).toHaveProperty("prot");
  expect(z.strictObject({ port: z.int() }).safeParse(input).success).toBe(false);

  const accepts = (server: z.ZodType) =>
    z.strictObject({ server }).safeParse({ server: input }).success;
  expect(accepts(z.object({ port: z.int() }))).toBe(true);
  expect(accepts(z.strictObject({ port: z.int() }))).toBe(false);
});

// Proves: `.optional()` and `.default(0)` refuse `null`. Use `.nullish()` for a field that may be missing or `null`.
test("optional refuses null, and nullish takes it", () => {
  expect(z.string().optional().safeParse(null).success).toBe(false);
  expect(z.int().default(0).safeParse(null).success).toBe(false);
  expect(z.object({ note: z.string().nullish() }).parse({})).toEqual({});
  expect(z.string().nullish().safeParse(null).success).toBe(true);
});

// Proves: `z.coerce.boolean()` turns `"false"` into `true`, and `z.coerce.number()` turns `""` into 0. For flags in environment variables, use `z.stringbool()`.
test("coercion misreads environment variables", () => {
  expect(z.coerce.boolean().parse("false")).toBe(true);
  expect(z.coerce.number().parse("")).toBe(0);
  expect(z.stringbool().parse("false")).toBe(false);
});

// Proves: To list the keys of an object schema, read `Refund.keyof().options`.
// Proves: `z.toJSONSchema` turns a schema into JSON Schema, but by default throws on a `z.date()`. Describe a date as a string, with `z.iso.datetime({ offset: true })`. Without `offset`, a time that ends in `+01:00` is rejected.
test("a schema lists its keys, and a date has no JSON Schema", () => {
  const schema = z.object({ email: z.email(), at: z.date() });
  expect(schema.keyof().options).toEqual(["email", "at"]);
  expect(z.toJSONSchema(z.string())).toMatchObject({ type: "string" });
  expect(() => z.toJSONSchema(schema)).toThrow("Date cannot be represented");

  const at = z.iso.datetime({ offset: true });
  expect(z.toJSONSchema(at)).toMatchObject({ type: "string", format: "date-time" });
  expect(at.safeParse("2026-03-01T09:00:00+01:00").success).toBe(true);
  expect(z.iso.datetime().safeParse("2026-03-01T09:00:00+01:00").success).toBe(false);
});

// Proves: With the tsconfig option `exactOptionalPropertyTypes`, `note?: string` may be missing but not `undefined`. `.optional()` allows both, so the `satisfies` fails to compile. Use `.exactOptional()`. In place of `.nullish()`, write `.nullable().exactOptional()`.
test("under exactOptionalPropertyTypes an optional field needs exactOptional", () => {
  const schemaWith = (method: string, type = "string") => `import { z } from "zod";
    z.object({ note: z.string().${method}() }) satisfies z.ZodType<{ note?: ${type} }>;`;
  const folder = scratch({
    "tsconfig.json": { compilerOptions: { noEmit: true, skipLibCheck: true, lib: ["es2023"] } },
    "loose.ts": schemaWith("optional"),
    "exact.ts": schemaWith("exactOptional"),
    "nullish.ts": schemaWith("nullish", "string | null"),
    "nullable.ts": schemaWith("nullable().exactOptional", "string | null"),
  });
  linkPackages(folder, ["zod"]);
  expect(run(tsc7, [], folder).output).toBe("");
  const { output } = run(tsc7, ["--exactOptionalPropertyTypes"], folder);
  expect(output.match(/^\w+(?=\.ts.*error)/gm)).toEqual(["loose", "nullish"]);
});

// Proves: Use the parsed result, not the input, because only the result has the defaults. `z.infer` is the type of that result. A sender or a form needs `z.input`, in which `feeCents` is optional.
test("only the result has the default, and only z.input makes it optional", () => {
  const Refund = z.object({ feeCents: z.int().default(0) });
  const input: z.input<typeof Refund> = {};
  expect(Refund.parse(input)).toEqual({ feeCents: 0 });
  expect(input).toEqual({});
  expectTypeOf<z.infer<typeof Refund>>().toEqualTypeOf<{ feeCents: number }>();
});

// Proves: `satisfies z.ZodType<T>` also accepts a schema that lacks a member of a union, such as one status or `null`, and that schema then rejects valid data.
test("satisfies accepts a schema that lacks a member of a union", () => {
  type Dispute = { status: "open" | "won" | "lost"; note: string | null };
  const schema = z.object({
    status: z.enum(["open", "won"]),
    note: z.string(),
  }) satisfies z.ZodType<Dispute>;
  expect(schema.safeParse({ status: "won", note: "" } satisfies Dispute).success).toBe(true);
  expect(schema.safeParse({ status: "lost", note: "" } satisfies Dispute).success).toBe(false);
  expect(schema.safeParse({ status: "won", note: null } satisfies Dispute).success).toBe(false);
});

// Proves: To catch that, write `z.toZod<T>()(schema)` (Zod 4.6) instead of `satisfies`. It does not compile unless the schema matches `T` exactly, including optional fields and `readonly`.
test("z.toZod demands an exact match", () => {
  const tie = (type: string, schema: string) =>
    `import { z } from "zod"; z.toZod<${type}>()(${schema});`;
  const folder = scratch({
    "tsconfig.json": { compilerOptions: { noEmit: true, skipLibCheck: true, lib: ["es2023"] } },
    "exact.ts": tie("{ note?: string | null }", "z.object({ note: z.string().nullish() })"),
    "member.ts": tie('{ status: "won" | "lost" }', 'z.object({ status: z.enum(["won"]) })'),
    "null.ts": tie("{ note: string | null }", "z.object({ note: z.string() })"),
    "optional.ts": tie("{ id: string; note?: string }", "z.object({ id: z.string() })"),
    "readonly.ts": tie("{ readonly id: string }", "z.object({ id: z.string() })"),
  });
  linkPackages(folder, ["zod"]);
  const refused = run(tsc7, [], folder).output.match(/^\w+(?=\.ts.*error)/gm);
  expect(refused).toEqual(["member", "null", "optional", "readonly"]);
});
