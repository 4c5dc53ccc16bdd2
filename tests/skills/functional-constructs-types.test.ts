import { expect, test } from "vitest";
import { scratch } from "../support/scratch.ts";
import { errorCodes, node24, run, tsc5, tsc7 } from "../support/tools.ts";

const SOURCE = `
const byDay = Object.groupBy(["mon", "mon"], (day) => day);
const rooms = new Map([["art", "b2"]]).values().map((room) => room.toUpperCase());
console.log(JSON.stringify([byDay, rooms.toArray(), rooms.toArray()]));
`;

function project(lib: string): string {
  const compilerOptions = { strict: true, noEmit: true, types: [], lib: [lib, "dom"] };
  return scratch({ "main.ts": SOURCE, "tsconfig.json": { compilerOptions } });
}

test("groupBy omits empty groups, and an iterator helper is consumed once", () => {
  expect(run(node24, ["main.ts"], project("es2025")).stdout).toBe(
    '[{"mon":["mon","mon"]},["B2"],[]]\n',
  );
});

test("groupBy is typed from es2024, and iterator helpers from es2025", () => {
  expect(run(tsc7, [], project("es2023")).output).toContain("'groupBy' does not exist");

  const { output } = run(tsc7, [], project("es2024"));
  expect(output).not.toContain("'groupBy'");
  expect(output).toContain("'map' does not exist");

  expect(run(tsc7, [], project("es2025")).status).toBe(0);
});

test("5.9 has iterator helpers in esnext, and no es2025", () => {
  expect(errorCodes(run(tsc5, [], project("es2025")))).toContain("TS6046");
  expect(run(tsc5, [], project("esnext")).status).toBe(0);
});
