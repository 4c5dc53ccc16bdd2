import { compile } from "../compilers/compile.ts";
import type { Compiler } from "../compilers/compiler.ts";
import type { ValidSkill } from "../load/skill.ts";
import { codeSpan, generatedPage, ruleLink } from "./generated.ts";

const MOST_WORDING = 140;

interface Sighting {
  code: number;
  /** What the page says after the rule's name. */
  note: string;
}

/** The guide's page from an error code, and its wording, to the rules that show it. */
export function errorCodes(rules: readonly ValidSkill[], compiler: Compiler): string {
  const byCode = new Map<number, Map<string, string>>();
  for (const rule of rules) {
    for (const { code, note } of [...claimedErrors(rule, compiler), ...mentionedErrors(rule)]) {
      const notes = byCode.get(code) ?? new Map<string, string>();
      if (!notes.has(rule.name)) notes.set(rule.name, note);
      byCode.set(code, notes);
    }
  }

  const sections = [...byCode]
    .toSorted(([a], [b]) => a - b)
    .flatMap(([code, notes]) => [
      `## TS${code}`,
      [...notes]
        .toSorted(([, a], [, b]) => Number(a === "") - Number(b === ""))
        .map(([name, note]) => `- ${ruleLink(name)}${note}`)
        .join("\n"),
    ]);
  return generatedPage(
    "# Error codes",
    `Find the code, then the wording nearest to yours. Each wording is what TypeScript ${compiler.version} says in that rule's checked example. A rule with none discusses the code in its text.`,
    ...sections,
  );
}

/** Bad examples first: theirs is the error that someone arrives with. */
function claimedErrors(rule: ValidSkill, compiler: Compiler): Sighting[] {
  if (
    ![...rule.sources, ...rule.configs].some(({ claims }) =>
      claims.some(({ kind }) => kind === "error"),
    )
  )
    return [];
  return rule.configs
    .flatMap((config) => compile(compiler, rule, config).errors)
    .toSorted((a, b) => Number(b.file.side === "bad") - Number(a.file.side === "bad"))
    .flatMap(({ code, text, file, line }) => {
      const claim = file.claims
        .filter((any) => any.kind === "error")
        .find(({ target }) => target === line);
      if (!claim) return [];
      const wording = codeSpan(tidy(text, rule));
      const older = claim.codes.before.flatMap(({ major, value }) =>
        value.map((oldCode) => ({
          code: oldCode,
          note: `: before ${major}; now TS${code}, ${wording}`,
        })),
      );
      return [{ code, note: `: ${wording}` }, ...older];
    });
}

function mentionedErrors({ page }: ValidSkill): Sighting[] {
  return [...page.text.matchAll(/\bTS(\d{4,5})\b/g)].map(([, code]) => ({
    code: Number(code),
    note: "",
  }));
}

/** One line, with no path of the machine that generated it. */
function tidy(message: string, { examplesFolder }: ValidSkill): string {
  const portable = message
    .replaceAll(examplesFolder.replaceAll("\\", "/"), ".")
    .replace(/(?<=['"])[^'"]*\/node_modules\//g, "")
    .replace(/\s+/g, " ");
  return portable.length > MOST_WORDING
    ? `${portable.slice(0, MOST_WORDING).trimEnd()}…`
    : portable;
}
