import { describe, expect, test } from "vitest";
import { checkMarkdownStyle } from "../../scripts/checker/linters/markdownlint.ts";
import { parsePage } from "../../scripts/checker/load/page.ts";
import { testTextFindings } from "../support/check-fixtures.ts";
import { HEADER, TRUE_CLAIM, type SkillParts } from "../support/fixture-skill.ts";

const replace = (from: string | RegExp, to: string): SkillParts => ({
  editPage: (text) => text.replace(from, to),
});
const description = (text: string) => replace(/description: .*/, `description: ${text}`);
const fence = (info: string, code = TRUE_CLAIM) => `\`\`\`${info}\n${code}\`\`\``;

describe("frontmatter and encodings", () => {
  testTextFindings({
    "no-frontmatter": [{ editPage: () => "# Title\n" }, "SKILL.md:1: expected frontmatter"],
    "broken-yaml": [description('"open'), "not valid YAML"],
    "other-name": [
      replace("other-name", "another"),
      'SKILL.md:2: expected the folder\'s name "other-name", saw "another"',
    ],
    "doubled--hyphen": [{}, "single inner hyphens"],
    "unknown-field": [
      replace("metadata:", "version: 1\nmetadata:"),
      'SKILL.md:4: frontmatter: Unrecognized key: "version"',
    ],
    "number-in-metadata": [{ metadata: "item: 39" }, "expected string, received number"],
    "long-description": [description("x".repeat(1025)), "saw 1025 characters"],
    "unquoted-colon": [description("Use when: always"), "the installer drops the skill"],
    "unquoted-hash": [description("Use for #private"), "cuts the text short"],
    "angle-bracket": [description('"Use Array<T>"'), "angle bracket"],
    "argument-placeholder": [{ body: "Write `id = $1`." }, "Claude Code replaces it"],
    "command-marker": [{ body: "Then !`date` it." }, "runs a backticked command"],
    "harmless-mark": [{ body: "Avoid `!` and `as`." }],
    "too-many-bytes": [{ body: "é".repeat(4000) }, "expected at most 8000 bytes"],
    "byte-order-mark": [{ editPage: (text) => `\uFEFF${text}` }, "byte-order mark"],
    "utf-16": [{ editPage: (text) => Buffer.from(`\uFEFF${text}`, "utf16le") }, "saw UTF-16"],
    "latin-1": [
      { body: "Café.", editPage: (text) => Buffer.from(text, "latin1") },
      "SKILL.md:12: expected UTF-8",
    ],
    "crlf-page": [
      { body: `Café 😀.\n\n${fence("ts file=examples/good.ts")}`, ...replace(/\n/g, "\r\n") },
    ],
  });
});

describe("Markdown and layout", () => {
  testTextFindings({
    "heading-jump": [{ body: "### Too deep" }, "SKILL.md:12: MD001"],
    "dead-link": [
      { body: "[a](examples/gone.ts) [b](examples/good.ts)" },
      '"examples/gone.ts" to resolve',
    ],
    "link-to-sibling": [
      { body: "[a](../dead-link/SKILL.md)" },
      "expected a link inside the folder",
    ],
    "unknown-related": [
      { body: "Related: `dead-link`, `dead`." },
      'saw "dead"; did you mean "dead-link"?',
    ],
    "misspelt-name-in-prose": [{ body: "See `heading-jumps`." }, 'did you mean "heading-jump"?'],
    "typed-in-fence": [{ body: fence("TypeScript") }, "to name a checked file"],
    "misspelled-language": [{ body: "```typscript\n1;\n```" }, "to name a checked file"],
    "misspelled-source": [{ body: "```json fiel=examples/tsconfig.json\n{}\n```" }, "saw fiel="],
    "typed-in-fence-in-quote": [{ body: "> ```js\n> 1;\n> ```" }, "to name a checked file"],
    "drifted-fence": [
      { body: fence("ts file=examples/good.ts", "1;\n") },
      'SKILL.md:13: out of date, run "npm run sync"',
    ],
    "missing-region": [
      { body: fence("ts file=examples/good.ts#x") },
      'expected one "#region x", saw 0',
    ],
    "fence-from-sibling": [
      { body: fence("ts file=../dead-link/examples/good.ts") },
      "a checked file of this skill",
    ],
    "unchecked-source": [
      {
        body: fence("ts source=skills/unchecked-source/loose.ts"),
        files: { "loose.ts": TRUE_CLAIM },
      },
      "expected code under examples/",
      "a project under examples/ compiles",
    ],
    "no-good-example": [{ files: { "examples/good.ts": null } }, "expected a good example"],
    "no-claim": [{ bad: "export {};" }, "saw no claim"],
    "no-tsconfig": [{ files: { "examples/tsconfig.json": null } }, "expected a tsconfig.json"],
    "no-header": [{ files: { "examples/bad.ts": TRUE_CLAIM } }, "as the first line"],
    "test-file": [{ files: { "examples/good.test.ts": HEADER } }, "saw a test file"],
    "imports-sibling": [
      { bad: `import type {} from "../../dead-link/examples/good.js";\n${TRUE_CLAIM}` },
      "bad.ts:2: expected a path inside examples/",
    ],
    "unknown-package": [
      { metadata: 'packages: "zodd"' },
      'installed package in metadata.packages, saw "zodd"',
    ],
    "swapped-fences": [
      {
        body: `## Bad\n\n${fence("ts file=examples/good.ts")}\n\n## Good\n\n${fence("ts file=examples/bad.ts")}`,
      },
      "expected no good example under Bad",
      "expected no bad example under Good",
    ],
    "lint-off-for-the-file": [
      { good: `/* oxlint-disable */\n${TRUE_CLAIM}` },
      'good.ts:2: expected "oxlint-disable-next-line RULE -- why"',
    ],
    "lint-off-with-no-reason": [
      { good: `// oxlint-disable-next-line no-console\n${TRUE_CLAIM}` },
      "RULE -- why",
    ],
    "false-notice": [
      {
        files: {
          "notes.md": "<!-- Generated by npm run sync. Do not edit. -->\n\n```ts\nlie\n```\n",
        },
      },
      'notes.md:1: expected the "Generated" notice only',
    ],
    "empty-table": [{ body: "<!-- table: budgets -->\n<!-- end table -->" }, "out of date"],
    "prose-in-table": [
      { body: "<!-- table: budgets -->\n\nKeep me.\n\n<!-- end table -->" },
      "saw other text",
    ],
    "undeclared-package": [
      { bad: `import type {} from "zod";\n${TRUE_CLAIM}` },
      '"zod" in metadata.packages',
    ],
  });
});

test("a style fault is placed on its own page, among more than markdownlint takes at once", async () => {
  const pages = Array.from({ length: 2000 }, (_, index) =>
    parsePage({
      path: `${index}.md`,
      text: index === 1999 ? "# Title" : "# Title\n",
      lineEnd: "\n",
    }),
  );
  expect((await checkMarkdownStyle(pages)).map(({ path }) => path)).toEqual(["1999.md"]);
});
