import { main as markdownlint } from "markdownlint-cli2";
import type { Finding } from "../common/finding.ts";
import type { Page } from "../load/page.ts";
import { toolRoot } from "../common/paths.ts";

interface Result {
  fileName: string;
  lineNumber: number;
  ruleNames: string[];
  ruleDescription: string;
  errorDetail: string | null;
}

/** markdownlint recurses once for each page, and overflows the stack before 1,600. */
const BATCH = 250;

export async function checkMarkdownStyle(pages: readonly Page[]): Promise<Finding[]> {
  const findings: Finding[] = [];
  for (let start = 0; start < pages.length; start += BATCH)
    findings.push(...(await lintPages(pages.slice(start, start + BATCH))));
  return findings;
}

async function lintPages(pages: readonly Page[]): Promise<Finding[]> {
  const findings: Finding[] = [];
  const collect = ({ results }: { results: Result[] }): void => {
    for (const { fileName, lineNumber, ruleNames, ruleDescription, errorDetail } of results) {
      const page = pages[Number(fileName)];
      const message = `${ruleNames.slice(0, 2).join("/")}: ${ruleDescription}${errorDetail ? ` (${errorDetail})` : ""}`;
      if (page) findings.push({ path: page.path, line: lineNumber, message });
    }
  };
  await markdownlint({
    directory: toolRoot,
    argv: [],
    noGlobs: true,
    nonFileContents: Object.fromEntries(pages.map(({ text }, index) => [index, text])),
    optionsOverride: { outputFormatters: [[collect]] },
  });
  return findings;
}
