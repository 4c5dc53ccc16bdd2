import { expect, test } from "vitest";
import { contextCost, median } from "../scripts/context-cost.ts";
import { loadPack } from "../scripts/load/pack.ts";
import { repository } from "./support/tools.ts";

const costs = loadPack(repository).value.skills.map(contextCost);

test("the median SKILL.md is at most 1,000 tokens", () => {
  expect(median(costs.map(({ tokens }) => tokens))).toBeLessThanOrEqual(1000);
});

test("the listing of the whole pack is under 15,000 characters", () => {
  expect(costs.reduce((sum, { listing }) => sum + listing, 0)).toBeLessThan(15_000);
});
