import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { syncPack } from "../../scripts/checker/sync-pack.ts";
import { packFindings } from "../support/check-fixtures.ts";
import {
  EMPTY_FENCE,
  fixtureSkill,
  GUIDE_FIXTURE,
  HEADER,
  TRUE_CLAIM,
} from "../support/fixture-skill.ts";
import { contentsOf } from "../support/installer.ts";
import { scratch, writeFiles } from "../support/scratch.ts";
import { node, run } from "../support/tools.ts";

test("derives the guide, the catalog and the manifest; check then passes, and sees any edit", async () => {
  const pack = scratch({
    ...GUIDE_FIXTURE,
    "scripts/shipped/upgrade.ts": "export {};",
    "scripts/shipped/verify.ts": 'import { n } from "./count.ts";\n\nconsole.log(n);',
    "scripts/shipped/count.ts": "export const n: number = 2;",
    ...fixtureSkill("a-rule", {
      body: `${EMPTY_FENCE}\n\nAlso [the bad one](examples/bad.ts).\n\n## Enforce\n\n\`typescript/no-explicit-any\``,
      bad: 'let loose: any;\n// @ts-expect-error TS2322: why\nconst n: number = "1";',
    }),
  });
  expect((await syncPack(pack)).findings).toEqual([]);
  const synced = contentsOf(pack);
  const reference = (name: string) => synced[`skills/typescript-guide/references/${name}.md`];
  expect(synced["skills/typescript-guide/SKILL.md"]).toContain("**Recipes:** a-rule\n");
  expect(reference("index")).toContain("- [a-rule](a-rule.md): it hurts\n");
  expect(reference("a-rule")).toContain(`\`\`\`ts good.ts\n${TRUE_CLAIM}`);
  expect(reference("a-rule")).toMatch(/Also the bad one \(below\)[^]*let loose: any/);
  expect(reference("error-codes")).toContain(
    "## TS2322\n\n- [a-rule](a-rule.md): `Type 'string' is not",
  );
  expect(reference("lint-findings")).toContain(
    "| `typescript/no-explicit-any` | [a-rule](a-rule.md) |",
  );

  expect(run(node, ["skills/typescript-guide/scripts/verify.mjs"], pack).output).toBe("2\n");

  expect(await syncPack(pack)).toEqual({ value: [], findings: [] });
  expect(await packFindings(pack)).toEqual([]);

  const edited = [
    "docs/catalog.md",
    "docs/style-guide.md",
    "skills/typescript-guide/scripts/verify.mjs",
    ".claude-plugin/marketplace.json",
    "skills/typescript-guide/references/a-rule.md",
    "skills/a-rule/eslint.config.mjs",
  ];
  for (const path of edited) writeFiles(pack, { [path]: `${synced[path]}edited\n` });
  const output = (await packFindings(pack)).join("\n");
  for (const path of edited) expect(output).toMatch(new RegExp(`^${path}:\\d+: out of date`, "m"));
});

test("lists a rule with an error among its signs before one that only mentions it", async () => {
  const pack = scratch({
    ...GUIDE_FIXTURE,
    ...fixtureSkill("a-mention", { body: "Not TS7053." }),
    ...fixtureSkill("b-sign", { body: "## Signs\n\n- TS7053 in a loop." }),
  });
  await syncPack(pack);
  expect(contentsOf(pack)["skills/typescript-guide/references/error-codes.md"]).toContain(
    "## TS7053\n\n- [b-sign](b-sign.md): TS7053 in a loop.\n- [a-mention](a-mention.md): Not TS7053.\n",
  );
});

test("gives the guide a skill's further pages and its proofs, and puts an error's page first", async () => {
  const pack = scratch({
    ...GUIDE_FIXTURE,
    ...fixtureSkill("compiler-errors", {
      body: "[One](references/TS2322.md)\n\n## Limits\n\n- It adds.",
      files: {
        "references/TS2322.md": "# TS2322: no fit\n\n[All](../SKILL.md)\n",
        "examples/limits.ts": `${HEADER}// Proves: It adds.\n{\n  ${TRUE_CLAIM}}\n`,
      },
    }),
    ...fixtureSkill("in-passing", { body: "Not TS2322." }),
  });
  expect((await syncPack(pack)).findings).toEqual([]);
  const synced = contentsOf(join(pack, "skills/typescript-guide/references"));
  expect(synced["compiler-errors.md"]).toMatch(
    /\(errors\/TS2322.md\)[^]*\(proofs\/compiler-errors.md\)/,
  );
  expect(synced["errors/TS2322.md"]).toContain("[All](../compiler-errors.md)");
  expect(synced["proofs/compiler-errors.md"]).toContain(
    `It adds.\n\n\`\`\`ts limits.ts\n${TRUE_CLAIM}\`\`\``,
  );
  expect(synced["error-codes.md"]).toMatch(/## TS2322\n\n- Start .*\(errors\/TS2322.md\)\n$/);
});

test("keeps CRLF line ends", async () => {
  const pack = scratch(
    fixtureSkill("windows", {
      body: EMPTY_FENCE,
      editPage: (text) => text.replaceAll("\n", "\r\n"),
    }),
  );
  await syncPack(pack, ["windows"]);
  const text = readFileSync(join(pack, "skills/windows/SKILL.md"), "utf8");
  expect(text).toContain("// => 2\r\n```\r\n");
  expect(text).not.toMatch(/[^\r]\n/);
});
