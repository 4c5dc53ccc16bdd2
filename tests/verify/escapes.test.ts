import { describe, expect, test } from "vitest";
import { saysGenerated } from "../../scripts/shipped/verify/change/generated.ts";
import type { Sources } from "./edits.ts";
import { addedEscapes } from "./scanning.ts";

const failing = (before: Sources, after: Sources) =>
  addedEscapes(before, after)
    .filter(({ reason }) => reason === undefined)
    .map(({ label, line }) => `${line} ${label}`);
const inNew = (code: string, file = "a.tsx") => failing({}, { [file]: code });

test.each([
  ["let a: any, b: Array<any>;", ["1 any", "1 any"]],
  ["f(a as any as T);", ["1 as any"]],
  ["f(a as unknown as T);", ["1 as T"]],
  ["f({\n  a,\n} as T);", ["3 as T"]],
  ["a.b!.c;", ["1 a.b!"]],
  ["let a!: T;\nclass A { b!: T }", ["1 a!", "2 b!"]],
  ["f(`${a as T}`);", ["1 as T"]],
  ["// @ts-ignore: a reason does not help\nf();", ["1 @ts-ignore"]],
  ["/* text\n * @ts-ignore */\nf();", ["2 @ts-ignore"]],
  ["a\n  // @ts-ignore\n  .b();", ["2 @ts-ignore"]],
  ["<p>\n{/* @ts-ignore */}\n<b /></p>;", ["2 @ts-ignore"]],
  ["#!/usr/bin/env node\n// @ts-nocheck\nf();", ["2 @ts-nocheck"]],
  [
    "// @ts-expect-error\nf();\n// @ts-expect-error TS2322:\nf();",
    ["1 @ts-expect-error", "3 @ts-expect-error"],
  ],
  ['declare module "a";', ['1 declare module "a"']],
  ["// eslint-disable-next-line @typescript-eslint/no-explicit-any\nlet a: any;", ["2 any"]],
  ["// eslint-disable-next-line no-console -- for support\nconsole.log(a as T);", ["2 as T"]],
  ["/* eslint-disable -- legacy */\nlet a: any;", ["2 any"]],
  ["// eslint-disable-next-line no-explicit-any -- one line\nlet a: any;\nlet b: any;", ["3 any"]],
])("finds %j", (code, expected) => {
  expect(inNew(code)).toEqual(expected);
});

test.each([
  "f([1] as const, a satisfies T, JSON.parse(a) as unknown);",
  'import { a as b } from "a"; import * as c from "c"; export { b as any };',
  "type A = { [K in keyof T as `x${K}`]: 1 }; type Key = keyof any;",
  "const any = a.any; if (!a && a !== b) Promise.any([]);",
  'f("as any // @ts-ignore", `\n// @ts-ignore\n${a} /* @ts-ignore */`, /[/*] @ts-ignore \\/\\//);',
  "<p>// @ts-ignore as any!</p>;",
  "// never use @ts-ignore or `as any`\n/** @param {any} a */ function f(a) {}",
  "f();\n// @ts-nocheck\nf();",
  'declare module "a" { export const a: 1 } declare global {} namespace A.B {}',
  "class A { @Column() b!: T }",
  "// @ts-expect-error the types lag behind the server\nf();",
  "// oxlint-disable-next-line typescript/no-unsafe-type-assertion -- built above\nf(\n  a as T,\n);",
  "f(a!); // eslint-disable-line @typescript-eslint/no-non-null-assertion -- set in the loop",
  "// biome-ignore lint/suspicious/noExplicitAny: takes anything\nlet a: any;",
])("passes %j", (code) => {
  expect(inNew(code)).toEqual([]);
});

test("reads a cast in angle brackets, and only the code of a component", () => {
  expect(inNew("f(<T>a, <const>[1], <any>b);", "a.ts")).toEqual(["1 <T>", "1 <any>"]);
  const script = '<script setup lang="ts" generic="T extends A<B>">\nlet a: any;\n</script>\n';
  const vue = `${script}<template>as any!\n<b :c="d as T" title="e as T">{{ f! }}</b><!-- {{ g! }} --></template>`;
  expect(inNew(vue, "A.vue")).toEqual(["2 any", "5 as T", "5 f!"]);
  expect(inNew(`${script}{#each rows as row}Hi!{/each}`, "A.svelte")).toEqual(["2 any"]);
});

describe("in code that had one", () => {
  const change = (before: string, after: string) => failing({ "a.ts": before }, { "a.ts": after });

  test.each([
    ["a renamed variable", "const a: any = 1;", "const b: any = 1;"],
    [
      "a renamed, edited function",
      "function f(a: any) { g(a); }",
      "function h(a: any, b: T) { g(b); }",
    ],
    ["an edited operand", "const a = f(b) as T;", "const a = f(b, c) as T;"],
    ["a renamed type", "const a = b as T;\nf(a);", "const a = b as U;\nf(a);"],
    ["a narrower cast", "f(a as any);", "f(a as unknown as T);"],
    ["the other syntax", "f(<T>a);", "f(a as T);"],
    ["the other syntax for any", "f(<any>a);", "f(a as any);"],
    [
      "an extracted expression",
      "function f() { g(a.b!); }",
      "const h = () => a.b!;\nfunction f() { g(h()); }",
    ],
    ["an edit below a directive", "// @ts-ignore\nf(1);", "// @ts-ignore\ng(2);"],
  ])("%s is old", (_name, before, after) => {
    expect(change(before, after)).toEqual([]);
  });

  test.each([
    ["a copy", "f(a as T);\ng();", "f(a as T);\ng();\nf(a as T);", "3 as T"],
    ["a copy above", "g();\nf(a!);", "f(a!);\nh();\ng();\nf(a!);", "1 a!"],
    ["a swap", "const a: any = 1;", "const a: number = 1;\nconst b: any = 1;", "2 any"],
    ["a swap of parameters", "function f(a: any, b: T) {}", "function f(a: T, b: any) {}", "1 any"],
    [
      "a swap of functions",
      "function f(a: any) {}",
      "function f(a: T) {}\nfunction g(a: any) {}",
      "2 any",
    ],
    ["a wider cast", "f(a as T);", "f(a as any);", "1 as any"],
    [
      "a lost description",
      "// @ts-expect-error old types\nf();",
      "// @ts-expect-error\nf();",
      "1 @ts-expect-error",
    ],
  ])("%s is new", (_name, before, after, expected) => {
    expect(change(before, after)).toEqual([expected]);
  });
});

test.each([
  ["/* eslint-disable */\n// @generated\nlet a;", true],
  ["/**\n * This file was auto-generated by openapi-typescript.\n */", true],
  ["// Generated by a tool. Do not edit.", true],
  ["// Ids are generated by the server.\nlet a;", false],
  ['let a = "@generated";\n// Do not edit.', false],
])("%j opens a generated file: %s", (text, expected) => {
  expect(saysGenerated(text)).toBe(expected);
});
