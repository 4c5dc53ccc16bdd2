import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { writeFiles, type Files } from "../../support/scratch.ts";
import { strictProject } from "../../support/strict-project.ts";
import { errorCodes, repository, run, tsc7 } from "../../support/tools.ts";

const pottery = readFileSync(
  join(repository, "skills/export-public-types/examples/bad/pottery.ts"),
  "utf8",
);
const IMPORT = 'import { bookKiln } from "./pottery.js";\n';
const BOOKING = "export const booking = bookKiln({ celsius: 950 });";
const project = (files: Files) => strictProject({ "pottery.ts": pottery, ...files });

test("importing the type is TS2459", () => {
  const folder = project({ "app.ts": 'import type { Firing } from "./pottery.js";' });
  expect(run(tsc7, [], folder).output).toMatch(
    /TS2459.*declares 'Firing' locally, but it is not exported/,
  );
});

// Proves: The library itself compiles without the exports. The "cannot be named" error (TS4023) appears only in callers that have the `declaration` option on, which `"composite": true` also turns on.
test("only callers that emit declarations fail", () => {
  const folder = project({
    "app.ts": `${IMPORT}${BOOKING}
      export function testTile() { return bookKiln({ celsius: 20 }); }`,
  });
  expect(run(tsc7, [], folder).status).toBe(0);
  expect(errorCodes(run(tsc7, ["--declaration", "--noEmit"], folder))).toContain("TS4023");
  writeFiles(folder, { "tsconfig.json": { compilerOptions: { composite: true, outDir: "dist" } } });
  const outcome = run(tsc7, [], folder);
  expect(errorCodes(outcome)).toEqual(["TS4023", "TS4058"]);
  expect(outcome.output).toMatch(
    /Exported variable 'booking' has or is using name 'Booking' from external module .* but cannot be named/,
  );
  expect(outcome.output).not.toMatch(/^pottery\.ts/m);
});

// Proves: `@ts-expect-error` does not silence that error.
test("@ts-expect-error does not make the declarations emit", () => {
  const folder = project({ "app.ts": `${IMPORT}// @ts-expect-error\n${BOOKING}` });
  expect(errorCodes(run(tsc7, ["--declaration"], folder))).toContain("TS4023");
});

test("a derived annotation clears the error, for that export only", () => {
  const annotated = BOOKING.replace(" =", ": ReturnType<typeof bookKiln> =");
  const folder = project({ "app.ts": IMPORT + annotated });
  expect(run(tsc7, ["--declaration"], folder)).toMatchObject({ status: 0, output: "" });

  writeFiles(folder, { "app.ts": `${IMPORT}${annotated}\nexport const bookings = [booking];` });
  expect(run(tsc7, ["--declaration"], folder).output).toMatch(/TS4023.*'bookings'/);
});

// Proves: For an unexported `type` alias, the compiler writes the whole shape into the caller's declarations, with no error.
test("an unexported alias is written out in the caller's declarations", () => {
  const folder = project({
    "pottery.ts": pottery.replace("interface Booking", "type Booking ="),
    "app.ts": IMPORT + BOOKING,
  });
  expect(run(tsc7, ["--declaration"], folder).status).toBe(0);
  expect(readFileSync(join(folder, "dist/app.d.ts"), "utf8")).toContain("summary: string");
});

// Proves: If the alias is recursive, or mentions an unexported interface, enum or `unique symbol`, the caller still gets the error (TS4023).
test.each([
  "type Booking = { next?: Booking };",
  "interface Slot { hour: number }\ntype Booking = { slot: Slot };",
  "enum Slot { Morning }\ntype Booking = { slot: Slot };",
  "declare const brand: unique symbol;\ntype Booking = string & { [brand]: true };",
])("a caller cannot write out %s", (types) => {
  const folder = project({
    "pottery.ts": `${types}\nexport declare function bookKiln(firing: object): Booking;`,
    "app.ts": IMPORT + BOOKING,
  });
  expect(errorCodes(run(tsc7, ["--declaration"], folder))).toEqual(["TS4023"]);
});

// Proves: For a class that callers receive but should not construct, write `export type { Kiln }`. Callers can then name the type, but `new Kiln()` is refused (TS1362), and so is `instanceof Kiln`.
test("a class exported as a type can be named, but not constructed", () => {
  const folder = project({
    "kiln.ts": "class Kiln {}\nexport type { Kiln };",
    "app.ts": 'import { Kiln } from "./kiln.js";\nlet kiln: Kiln;\nnew Kiln();',
  });
  expect(run(tsc7, [], folder).output.trim()).toMatch(/^app\.ts\(3,.*TS1362.*$/);
  writeFiles(folder, { "app.ts": 'import { Kiln } from "./kiln.js";\n({}) instanceof Kiln;' });
  expect(errorCodes(run(tsc7, [], folder))).toEqual(["TS1362"]);
});
