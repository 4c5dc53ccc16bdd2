import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { checkPack } from "../../scripts/checker/check-pack.ts";
import { checkText } from "../../scripts/checker/check-text.ts";
import type { Finding } from "../../scripts/checker/common/finding.ts";
import { nativeCompiler } from "../../scripts/checker/compilers/native.ts";
import { loadPack, type Pack } from "../../scripts/checker/load/pack.ts";
import { relativeUrl } from "../../scripts/checker/common/paths.ts";
import { fixtureSkill, type SkillParts } from "./fixture-skill.ts";
import { linkPackages, writeFiles } from "./scratch.ts";

/** A skill, and a piece of each finding that it should get. No others are allowed. */
export type Case = [parts: SkillParts, ...findings: string[]];

/** Checks all the cases as one pack, in a path with spaces, and makes a test of each. */
export function testFindings(cases: Record<string, Case>, limitSeconds?: number): void {
  testCases(cases, (pack) => checkPack(pack, limitSeconds));
}

/** The same without compiling the examples, for faults in a page or in the layout. */
export function testTextFindings(cases: Record<string, Case>): void {
  testCases(cases, (pack) => {
    const compiler = nativeCompiler();
    return checkText(pack, compiler).finally(() => compiler.close());
  });
}

/** What `check` would print for a pack, without starting the command. */
export async function packFindings(
  root: string,
  names: readonly string[] = [],
  check: (pack: Pack) => Promise<Finding[]> = checkPack,
): Promise<string[]> {
  const { value: pack, findings } = loadPack(root, names);
  findings.push(...(await check(pack)));
  return findings.map(
    ({ path, line, message }) => `${relativeUrl(root, path)}:${line}: ${message}`,
  );
}

function testCases(cases: Record<string, Case>, check: (pack: Pack) => Promise<Finding[]>): void {
  let lines: string[] = [];

  beforeAll(async () => {
    const root = realpathSync(mkdtempSync(join(tmpdir(), "a pack é ")));
    try {
      for (const [name, [parts]] of Object.entries(cases))
        writeFiles(root, fixtureSkill(name, parts));
      linkPackages(root, ["zod", "@types/node"]);
      lines = await packFindings(root, Object.keys(cases), check);
    } finally {
      rmSync(root, { recursive: true });
    }
  });

  test.each(Object.entries(cases))("%s", (name, [, ...expected]) => {
    const places = [`skills/${name}/`, `tests/skills/${name}.test.ts`];
    const seen = new Set(lines.filter((line) => places.some((place) => line.startsWith(place))));
    const matchers = expected.map((text): unknown => expect.stringContaining(text));
    expect([...seen]).toEqual(matchers);
  });
}
