import { errorsOf } from "../compilers/compile.ts";
import type { Compiler } from "../compilers/compiler.ts";
import { oneLine } from "../load/limits.ts";
import { nodesOf, sectionOf, spanOf, type Page } from "../load/page.ts";
import { pagesOf, type ValidSkill } from "../load/skill.ts";
import { codeSpan, withoutLinks } from "./generated.ts";
import { pathInGuide } from "./guide-paths.ts";

const MOST_WORDING = 140;

/** How a page meets a code, from being about it to showing it on the way. */
export const RANKS = ["sign", "bad example", "sentence", "other example"] as const;

export interface Sighting {
  code: number;
  /** From the guide's `references/`. */
  path: string;
  rank: (typeof RANKS)[number];
  /** What the page says of the code, or what the compiler says in its example. */
  note: string;
}

export function sightingsIn(rule: ValidSkill, compiler: Compiler): Sighting[] {
  return [
    ...pagesOf(rule).flatMap((page) => mentions(rule, page)),
    ...claimedErrors(rule, compiler),
  ];
}

export function codesIn(text: string): number[] {
  return [...text.matchAll(/\bTS(\d{4,5})\b/g)].map(([, code]) => Number(code));
}

function mentions(rule: ValidSkill, page: Page): Sighting[] {
  const signs = new Set(sectionOf(page, "Signs").flatMap((node) => nodesOf(node, "paragraph")));
  return nodesOf(page.tree, "paragraph", "heading").flatMap((node) => {
    const { start, end } = spanOf(node);
    const text = withoutLinks(page.text.slice(start, end)).replace(/^#+ /, "");
    const isTable = text.startsWith("|");
    const isSign = isTable || (node.type === "paragraph" && signs.has(node));
    const notes = isTable
      ? text.split("\n").map((row) => row.slice(2, -2).split(" | ").slice(0, 2).join(": "))
      : isSign
        ? [oneLine(text)]
        : sentencesOf(oneLine(text));
    return notes.flatMap((note) =>
      codesIn(note).map((code) => ({
        code,
        path: pathInGuide(rule, page.path),
        rank: isSign ? ("sign" as const) : ("sentence" as const),
        note,
      })),
    );
  });
}

/** A full stop in a code span or a quotation ends no sentence. */
function sentencesOf(text: string): string[] {
  return (text.match(/(?:`[^`]*`|"[^"]*"|[^.]|\.(?! |$))+\.?/g) ?? []).map((each) => each.trim());
}

function claimedErrors(rule: ValidSkill, compiler: Compiler): Sighting[] {
  const hasErrors = [...rule.sources, ...rule.configs].some(
    ({ side, claims }) => side !== "limits" && claims.some(({ kind }) => kind === "error"),
  );
  if (!hasErrors) return [];
  return rule.configs
    .filter(({ side }) => side !== "limits")
    .flatMap((config) => errorsOf(compiler, rule, config))
    .flatMap(({ code, text, file, line }): Sighting[] => {
      const claim = file.claims
        .filter((any) => any.kind === "error")
        .find(({ target }) => target === line);
      if (!claim || file.side === "limits") return [];
      const place = {
        path: `${rule.name}.md`,
        rank: file.side === "bad" ? "bad example" : "other example",
      } as const;
      const wording = codeSpan(tidy(text, rule));
      const older = claim.codes.before.flatMap(({ version, value }) =>
        value.map((oldCode) => ({
          ...place,
          code: oldCode,
          note: `before ${version}; now TS${code}, ${wording}`,
        })),
      );
      return [{ ...place, code, note: wording }, ...older];
    });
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
