import { existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { syncPack } from "../../scripts/checker/sync-pack.ts";
import { packFindings } from "../support/check-fixtures.ts";
import {
  EMPTY_FENCE,
  fixtureSkill,
  GUIDE_FIXTURE,
  HEADER,
  script,
  TRUE_CLAIM,
} from "../support/fixture-skill.ts";
import { contentsOf } from "../support/installer.ts";
import { scratch, writeFiles } from "../support/scratch.ts";
import { repository, run, tsx } from "../support/tools.ts";

describe("check", () => {
  test("prints every finding as file:line, then the counts, and exits 1", async () => {
    const pack = scratch({
      ...fixtureSkill("first", { bad: "console.log(1); // => 2" }),
      ...fixtureSkill("second", { body: "[a](gone.md)" }),
      "templates/SKILL.md": "# Template\n",
    });
    await syncPack(pack);
    const { status, output } = script("check", pack);
    expect(output.trimEnd().split("\n")).toEqual([
      'skills/first/examples/bad.ts:2: expected output "2", saw "1" [TypeScript 7.1, 6.0, 5.9]',
      'skills/second/SKILL.md:12: expected the link "gone.md" to resolve, saw no such file',
      expect.stringMatching(/^templates\/SKILL.md:1: .* the installer may offer it/),
      "2 skills, 4 examples, 4 claims: 3 findings",
    ]);
    expect(status).toBe(1);
  });

  test("checks only the named skills, and says what they declare to be left out", () => {
    const pack = scratch({
      ...fixtureSkill("fine", {
        metadata: 'typescript: ">=7.1"',
        bad: "// Not run: why\nlet n = 1;\n//  ^? number",
      }),
      ...fixtureSkill("broken", { bad: "oops" }),
    });
    const { status, output } = script("check", pack, "fine");
    expect(output).toMatch(
      /"Not run": 1 example\n.*newer compiler: 1 skill\n1 skill, 2 examples, 2 claims: 0 findings\n$/,
    );
    expect(status).toBe(0);
  });

  test("suggests the nearest name for an unknown one", () => {
    const pack = scratch({ ...fixtureSkill("unify-types"), ...fixtureSkill("dry-types") });
    expect(script("check", pack, "unify-type")).toMatchObject({
      status: 2,
      output: 'Unknown skill "unify-type". Did you mean "unify-types"?\n',
    });
  });
});

describe("sync", () => {
  test("removes a deleted rule's reference, but no file that it did not write", async () => {
    const notes = "skills/typescript-guide/references/notes.md";
    const pack = scratch({ ...GUIDE_FIXTURE, ...fixtureSkill("old-rule"), [notes]: "# Notes\n" });
    await syncPack(pack);
    rmSync(join(pack, "skills/old-rule"), { recursive: true });
    const { status, output } = script("sync", pack);
    expect(output).toContain("removed skills/typescript-guide/references/old-rule.md");
    expect(output).toMatch(/^wrote docs\/catalog.md$[^]*^\d+ files changed\n$/m);
    expect(status).toBe(0);
    expect(existsSync(join(pack, notes))).toBe(true);
  });

  test("leaves alone, and names, each file that it cannot parse", () => {
    const broken = {
      unclosed: { body: `\`\`\`ts file=examples/good.ts\n\nProse to keep.\n\n${EMPTY_FENCE}` },
      "no-source": { body: `${EMPTY_FENCE}\n\n\`\`\`ts file=examples/gone.ts\nkept\n\`\`\`` },
      "bad-yaml": { body: EMPTY_FENCE, metadata: "[" },
      marked: { body: EMPTY_FENCE, editPage: (text: string) => `\uFEFF${text}` },
    };
    const pack = scratch(GUIDE_FIXTURE);
    for (const [name, parts] of Object.entries(broken)) writeFiles(pack, fixtureSkill(name, parts));
    const before = contentsOf(pack);

    const { status, output } = script("sync", pack);
    expect(contentsOf(pack)).toEqual(before);
    for (const name of Object.keys(broken)) expect(output).toContain(`skills/${name}/SKILL.md:`);
    expect(status).toBe(1);
  });
});

describe("new", () => {
  test("starts a skill that fails the check until it is written", async () => {
    const pack = scratch();
    expect(script("new", pack, "my-rule").status).toBe(0);
    const unwritten = await packFindings(pack, ["my-rule"]);
    expect(unwritten).toContainEqual(expect.stringContaining("saw no claim"));
    expect(unwritten).toContainEqual(expect.stringContaining("frontmatter.description"));

    const page = readFileSync(join(pack, "skills/my-rule/SKILL.md"), "utf8");
    writeFiles(join(pack, "skills/my-rule"), {
      "SKILL.md": page.replaceAll('""', '"recipes"'),
      "examples/bad.ts": HEADER + TRUE_CLAIM,
      "examples/good.ts": HEADER + TRUE_CLAIM,
    });
    await syncPack(pack);
    expect(await packFindings(pack)).toEqual([]);
  });

  test.each([
    [["taken"], "already exists"],
    [["../My Rule"], "cannot name a skill"],
    [[], "Usage"],
  ])("refuses %j and writes nothing", (args, message) => {
    const pack = scratch(fixtureSkill("taken"));
    const before = contentsOf(pack);
    const { status, output } = script("new", pack, ...args);
    expect(output).toContain(message);
    expect(status).toBe(2);
    expect(contentsOf(pack)).toEqual(before);
  });
});

test("a reader that stops early, as head does, causes no stack trace", () => {
  const size = [...tsx, join(repository, "scripts/commands/size.ts")];
  const pack = scratch({ ...fixtureSkill("first"), ...fixtureSkill("second") });
  const { status, output } = run(
    ["bash", "-o", "pipefail", "-c", '"$@" | true', "bash"],
    size,
    pack,
  );
  expect(output).toBe("");
  expect(status).toBe(0);
});
