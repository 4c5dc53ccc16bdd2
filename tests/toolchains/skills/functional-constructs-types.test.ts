import { expect, test } from "vitest";
import { scratch } from "../../support/scratch.ts";
import { node24, run } from "../../support/tools.ts";

const printed = (source: string) =>
  run(node24, ["main.mjs"], scratch({ "main.mjs": source })).stdout;

test("groupBy omits empty groups, and accepts the key constructor", () => {
  const source = `
    const groups = Object.groupBy(["mon", "mon", "constructor"], (day) => day);
    console.log(JSON.stringify(groups));`;
  expect(printed(source)).toBe('{"mon":["mon","mon"],"constructor":["constructor"]}\n');
});

// Proves: An iterator can be read only once, so a second `toArray()` is empty. Keep the array from the first.
test("an iterator helper is consumed once", () => {
  const source = `
    const rooms = new Map([["art", "b2"]]).values().map((room) => room.toUpperCase());
    console.log(JSON.stringify([rooms.toArray(), rooms.toArray()]));`;
  expect(printed(source)).toBe('[["B2"],[]]\n');
});

// Proves: The result of `Object.groupBy` has no prototype, so `assert.deepStrictEqual` finds it different from an object literal with the same contents. Compare a copy, `{ ...byDay }`.
test("groupBy's result is strictly equal to a literal only once it is copied", () => {
  const source = `
    import assert from "node:assert";
    const byDay = Object.groupBy(["mon"], (day) => day);
    assert.throws(() => assert.deepStrictEqual(byDay, { mon: ["mon"] }));
    assert.deepStrictEqual({ ...byDay }, { mon: ["mon"] });
    console.log(Object.getPrototypeOf(byDay));`;
  expect(printed(source)).toBe("null\n");
});

// Proves: `Map.groupBy` compares objects by identity, so two equal dates make two groups: group by `date.getTime()`.
test("Map.groupBy keeps equal dates apart, and joins their times", () => {
  const source = `
    const dates = [new Date(0), new Date(0)];
    const sizeBy = (key) => Map.groupBy(dates, key).size;
    console.log(JSON.stringify([sizeBy((date) => date), sizeBy((date) => date.getTime())]));`;
  expect(printed(source)).toBe("[2,1]\n");
});
