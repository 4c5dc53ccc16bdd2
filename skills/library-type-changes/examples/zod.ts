/* eslint-disable */
import { z } from "zod";

// #region record
// @ts-expect-error TS2554: the key's schema is required
z.record(z.number());
z.record(z.string(), z.number());
// #endregion

// #region enum-record
const size = z.enum(["small", "large"]);
const everySize = z.record(size, z.number());
// @ts-expect-error TS2741: every key is now required
const oldStock: z.infer<typeof everySize> = { small: 2 };
console.log(everySize.safeParse({ small: 2 }).success); // => false
console.log(z.partialRecord(size, z.number()).safeParse({ small: 2 }).success); // => true
// #endregion

// #region messages
// @ts-expect-error TS2769: removed, and ignored at run time
const oldName = z.string({ required_error: "Enter a name" });
console.log(oldName.safeParse(undefined).error?.issues[0].message); // => Invalid input: expected string, received undefined

const name = z.string({
  error: ({ input }) => (input === undefined ? "Enter a name" : undefined),
});
console.log(name.safeParse(undefined).error?.issues[0].message); // => Enter a name
console.log(name.min(2).safeParse("A").error?.issues[0].message); // => Too small: expected string to have >=2 characters
// #endregion

// #region issues
const { error } = z.object({ age: z.number() }).safeParse({});
// @ts-expect-error TS2339: removed
error?.errors;
// @ts-expect-error TS2322: a path may hold symbols
const oldPath: (string | number)[] | undefined = error?.issues[0].path;
console.log(error?.issues[0].path.map(String).join(".")); // => age
// #endregion

// #region names
// @ts-expect-error TS2724: removed
type OldObject = z.AnyZodObject;
type AnyObject = z.ZodObject;
// @ts-expect-error TS2724, TS2344: the middle argument is gone
type OldLength = z.ZodType<number, z.ZodTypeDef, string>;
const length: z.ZodType<number, string> = z.string().transform((text) => text.length);
// @ts-expect-error TS2694: removed
type OldRefined = z.ZodEffects<z.ZodString>;
const refined: z.ZodString = z.string().refine((text) => text !== "");
// @ts-expect-error TS2694: renamed
type OldResult = z.SafeParseReturnType<string, number>;
const result: z.ZodSafeParseResult<number> = length.safeParse("kale");
// #endregion

// #region generic
// @ts-expect-error TS2322: parse now returns unknown
const oldRead = <T>(schema: z.ZodSchema, reply: unknown): T => schema.parse(reply);

const read = <T>(schema: z.ZodType<T>, reply: unknown): T => schema.parse(reply);
const unwrap = <T>(schema: z.ZodType<T>, reply: unknown): T =>
  z.object({ data: schema }).parse(reply).data;
console.log(unwrap(z.number(), { data: 7 }) + read(z.number(), 1)); // => 8
// #endregion

// #region default
const options = z.object({ perPage: z.number().default(20) });
// @ts-expect-error TS2769: a default must be a whole output
const oldOptions = options.default({});
console.log(oldOptions.parse(undefined)); // => {}
console.log(options.prefault({}).parse(undefined)); // => { perPage: 20 }
// #endregion

// #region partial
const member = z.object({ name: z.string(), role: z.string() });
const newMember = member.extend({ role: member.shape.role.default("guest") });
console.log(newMember.partial().parse({ name: "Ines" })); // => { name: 'Ines', role: 'guest' }
console.log(member.partial().parse({ name: "Ines" })); // => { name: 'Ines' }
// #endregion

// #region refined
const fields = z.object({ from: z.number(), to: z.number() });
const stay = fields.refine(({ from, to }) => from < to);
stay.partial(); // throws Error: .partial() cannot be used on object schemas containing refinements
stay.pick({ to: true }); // throws Error: .pick() cannot be used on object schemas containing refinements
console.log(fields.partial().parse({ to: 3 })); // => { to: 3 }
// #endregion
