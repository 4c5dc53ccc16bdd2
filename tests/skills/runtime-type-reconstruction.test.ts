import { expect, test } from "vitest";
import { z } from "zod";
import { linkPackages, scratch } from "../support/scratch.ts";
import { run, tsc7 } from "../support/tools.ts";

test("z.object drops an unknown key from the result, and z.strictObject refuses it", () => {
  const input = { port: 80, prot: 81 };
  expect(z.object({ port: z.int() }).parse(input)).toEqual({ port: 80 });
  expect(input).toHaveProperty("prot");
  expect(z.strictObject({ port: z.int() }).safeParse(input).success).toBe(false);
});

test("optional refuses null, and nullish takes it", () => {
  expect(z.string().optional().safeParse(null).success).toBe(false);
  expect(z.string().nullish().safeParse(null).success).toBe(true);
});

test("coercion misreads environment variables", () => {
  expect(z.coerce.boolean().parse("false")).toBe(true);
  expect(z.coerce.number().parse("")).toBe(0);
  expect(z.stringbool().parse("false")).toBe(false);
});

test("a schema lists its keys, and a date has no JSON Schema", () => {
  const schema = z.object({ email: z.email(), at: z.date() });
  expect(schema.keyof().options).toEqual(["email", "at"]);
  expect(() => z.toJSONSchema(schema)).toThrow("Date cannot be represented");
});

test("under exactOptionalPropertyTypes an optional field needs exactOptional", () => {
  const schemaWith = (method: string) => `import { z } from "zod";
    z.object({ note: z.string().${method}() }) satisfies z.ZodType<{ note?: string }>;`;
  const folder = scratch({
    "tsconfig.json": { compilerOptions: { noEmit: true, skipLibCheck: true } },
    "loose.ts": schemaWith("optional"),
    "exact.ts": schemaWith("exactOptional"),
  });
  linkPackages(folder, ["zod"]);
  expect(run(tsc7, [], folder).output).toBe("");
  const { output } = run(tsc7, ["--exactOptionalPropertyTypes"], folder);
  expect(output).toMatch(/^loose\.ts.*TS1360/);
  expect(output).not.toContain("exact.ts");
});
