import { Failure } from "../../project/failure.ts";
import type { Edit } from "../change/edits.ts";
import { uniqueBy } from "../collections.ts";
import type { Compiler } from "../compile/jobs.ts";
import type { Pool } from "../compile/pool.ts";
import { newEscapes, type Placed, type ScannedEdit } from "../escapes/new-escapes.ts";
import type { Finding, Result } from "../verdict.ts";

export async function scanEdits(
  edits: readonly Edit[],
  compiler: Compiler,
  pool: Pool,
): Promise<ScannedEdit[]> {
  const sources = edits.flatMap(({ file, oldFile, before, after }) => [
    ...(before === undefined ? [] : [{ file: oldFile, text: before }]),
    ...(after === undefined ? [] : [{ file, text: after }]),
  ]);
  if (sources.length === 0) return [];
  const name = `the parser of TypeScript ${compiler.version}`;
  const { scans } = await pool.work({ type: "scan", compiler, sources }, compiler.folder, name);
  if (scans?.length !== sources.length) throw new Failure(`${name} gave no result`);
  let next = 0;
  return edits.map((edit) => ({
    edit,
    before: edit.before === undefined ? undefined : scans[next++],
    after: edit.after === undefined ? undefined : scans[next++],
  }));
}

export function checkEscapes(
  scanned: readonly ScannedEdit[],
  isJudged: (file: string) => boolean,
): Result {
  const added = uniqueBy(
    newEscapes(scanned).filter(({ file }) => isJudged(file)),
    ({ file, line, kind, reason }) => JSON.stringify([file, line, kind, reason]),
  );
  return {
    findings: added
      .filter(({ reason }) => reason === undefined)
      .map((escape) => ({
        kind: escape.kind,
        file: escape.file,
        line: escape.line,
        ...advice(escape),
      })),
    notes: added.flatMap(({ kind, file, line, label, reason }) => {
      const message = `\`${label.replace("described ", "")}\` has a reason: ${reason}`;
      return reason === undefined ? [] : [{ kind, file, line, message }];
    }),
  };
}

function advice({ kind, label }: Placed): Pick<Finding, "what" | "fix" | "pages"> {
  const say = (effect: string, fix: string, page: string) => ({
    what: `\`${label}\` ${effect}`,
    fix,
    pages: [page],
  });
  if (kind === "any" && label !== "any")
    return say("turns checking off", "fix the type that it hides", "narrow-any-scope");
  if (kind === "any")
    return say(
      "turns checking off",
      "write the type, or narrow from unknown",
      "prefer-unknown-over-any",
    );
  if (kind === "cast")
    return say(
      "is an unchecked cast",
      "annotate, narrow or give the reason",
      "hide-unsafe-assertions",
    );
  if (kind === "non-null")
    return say(
      "asserts that a value is there",
      "handle the missing case",
      "prefer-type-annotations",
    );
  if (kind === "declare-module")
    return say(
      "makes its imports any",
      "install its types, or declare what you use",
      "module-augmentation",
    );
  if (label === "@ts-nocheck")
    return say(
      "turns checking off for the file",
      "remove it and fix the errors",
      "narrow-any-scope",
    );
  if (label === "@ts-ignore")
    return say(
      "hides errors",
      "fix them, or use @ts-expect-error with a reason",
      "narrow-any-scope",
    );
  return say("has no reason", "fix the error, or say why after it", "narrow-any-scope");
}
