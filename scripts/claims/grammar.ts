import type { Versioned } from "./claim.ts";

/** What a comment says, before it is tied to the code around it. */
export type Reading =
  | { kind: "prose" }
  | { kind: "malformed"; expected: string }
  | { kind: "bare-directive"; directive: string }
  | { kind: "not-run" }
  | { kind: "error"; codes: Versioned<number[]>; isDirective: boolean }
  | { kind: "type" | "output" | "throw"; value: Versioned<string> };

const CODES = String.raw`TS\d+(?:, TS\d+)*`;
const ERROR = new RegExp(
  String.raw`^(?:@ts-expect-error|error) (${CODES}(?: \(before [67]: (?:none|${CODES})\))*): \S`,
);
const THROWN = /^[A-Z][\w$]*(: \S.*)?$/;

export function readComment(comment: string): Reading {
  const isBlock = comment.startsWith("/*");
  const body = (isBlock ? comment.slice(2, -2) : comment.slice(2)).trim();

  const directive = /^[\s/*]*(@ts-(?:expect-error|ignore|nocheck))/im.exec(body)?.[1];
  if (directive !== undefined && !/^@ts-expect-error\W*TS\s*\d/i.test(body)) {
    return { kind: "bare-directive", directive: directive.toLowerCase() };
  }
  if (directive !== undefined || /^[\s/*]*errors?\W*TS\s*\d/i.test(body)) return readError(body);

  const reading = readLineClaim(body);
  if (isBlock && reading.kind !== "prose") return { kind: "malformed", expected: "a // comment" };
  return reading;
}

function readError(body: string): Reading {
  const isDirective = body.startsWith("@");
  const codes = ERROR.exec(body)?.[1];
  if (codes === undefined || body.includes("\n")) {
    const form = isDirective ? "@ts-expect-error" : "error";
    return { kind: "malformed", expected: `"// ${form} TS2322: why"` };
  }
  const toNumbers = (text: string): number[] => (text.match(/\d+/g) ?? []).map(Number);
  const { newest, before } = splitVersions(codes);
  return {
    kind: "error",
    isDirective,
    codes: {
      newest: toNumbers(newest),
      before: before.map(({ major, value }) => ({ major, value: toNumbers(value) })),
    },
  };
}

/** Near misses are caught too, so that a typo cannot turn a claim into unchecked prose. */
function readLineClaim(body: string): Reading {
  if (/^\/*\s*\^\s*\?/.test(body)) {
    const type = /^\^\? +(\S.*)$/.exec(body)?.[1];
    if (type === undefined) return { kind: "malformed", expected: '"// ^? type"' };
    return { kind: "type", value: splitVersions(type) };
  }
  if (/^\/*\s*(=+ ?>|-+>|→|⇒)/.test(body)) {
    const text = /^=> (.+)$/.exec(body)?.[1];
    if (text === undefined) return { kind: "malformed", expected: '"// => printed text"' };
    return { kind: "output", value: splitVersions(text) };
  }
  if (/^\/*\s*(throws\b|[Tt]hrows?\W+(an? )?\w*Error\b)/.test(body)) {
    const value = splitVersions(body.replace(/^throws /, ""));
    const forms = [value.newest, ...value.before.map((older) => older.value)];
    if (body.startsWith("throws ") && forms.every((form) => THROWN.test(form))) {
      return { kind: "throw", value };
    }
    return {
      kind: "malformed",
      expected: '"// throws TypeError" or "// throws TypeError: message"',
    };
  }
  return /^Not run: \S/.test(body) ? { kind: "not-run" } : { kind: "prose" };
}

/** `a (before 7: b) (before 6: c)` */
function splitVersions(text: string): Versioned<string> {
  const [, rest, major, value] = /^(.*) \(before ([67]): (.+)\)$/.exec(text) ?? [];
  if (rest === undefined || value === undefined) return { newest: text, before: [] };
  const { newest, before } = splitVersions(rest);
  return { newest, before: [...before, { major: Number(major), value }] };
}
