import type { Finding, Parsed } from "../finding.ts";
import type { Pack } from "../load/pack.ts";
import type { Page } from "../load/page.ts";
import { pagesOf } from "../load/skill.ts";
import type { TextFile } from "../load/text.ts";
import { fillFences, type Scope } from "./fences.ts";

/** A file that is not what `sync` derives. */
export interface Change {
  path: string;
  current: TextFile | undefined;
  /** Absent when the file should not exist. */
  wanted: string | undefined;
}

/** What `sync` would write, which is what `check` reports as drift. */
export function planChanges(pack: Pack): Parsed<Change[]> {
  const { root } = pack;
  const findings: Finding[] = [];
  const changes: Change[] = [];
  const fill = (page: Page, scope: Scope): void => {
    const filled = fillFences(page, scope);
    findings.push(...filled.findings);
    if (filled.value !== page.text)
      changes.push({ path: page.path, current: page, wanted: filled.value });
  };
  for (const skill of pack.skills) {
    if (skill.frontmatter)
      for (const page of pagesOf(skill)) fill(page, { root, folder: skill.folder });
  }
  for (const page of pack.manual) fill(page, { root });
  return { value: changes, findings };
}
