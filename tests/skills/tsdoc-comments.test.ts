import { readFileSync } from "node:fs";
import { join } from "node:path";
import { TSDocParser } from "@microsoft/tsdoc";
import ts from "typescript-6";
import { expect, test } from "vitest";
import { strictProject } from "../support/strict-project.ts";
import { errorCodes, repository, run, tsc7 } from "../support/tools.ts";
import { oxlint } from "../support/user-project.ts";

const read = (path: string) =>
  readFileSync(join(repository, "skills/tsdoc-comments", path), "utf8");
const problems = (comment: string) =>
  new TSDocParser().parseString(comment).log.messages.map(({ messageId }) => messageId);

/** The comments in the code spans of one column of the page's table. */
function column(index: number): string[] {
  const rows = read("SKILL.md").match(/^\| `@.*/gm) ?? [];
  return rows.flatMap((row) =>
    [...(row.split("|")[index] ?? "").matchAll(/`(.+?)`/g)].map(([, tag]) => `/** ${tag} */`),
  );
}

/** What an editor shows for the last mention of a name. */
function hover(source: string, name: string): string {
  const service = ts.createLanguageService({
    getCompilationSettings: () => ({ noLib: true }),
    getScriptFileNames: () => ["/main.ts"],
    getScriptVersion: () => "1",
    getScriptSnapshot: () => ts.ScriptSnapshot.fromString(source),
    getCurrentDirectory: () => "/",
    getDefaultLibFileName: () => "lib.d.ts",
    readFile: () => undefined,
    fileExists: (path) => path === "/main.ts",
  });
  const info = service.getQuickInfoAtPosition("/main.ts", source.lastIndexOf(name));
  if (!info) throw new Error(`No hover on ${name}`);
  return ts.displayPartsToString(info.documentation);
}

function declarationsOf(source: string, ...flags: string[]): string {
  const folder = strictProject({ "main.ts": source });
  expect(run(tsc7, ["--declaration", ...flags], folder).output).toBe("");
  return readFileSync(join(folder, "dist/main.d.ts"), "utf8");
}

test("TSDoc rejects the table's left column and accepts its right", () => {
  expect(column(1).filter((comment) => problems(comment).length > 0)).toHaveLength(
    column(1).length,
  );
  expect(column(1)).toContain("/** @template T */");
  expect(problems("/** @template T */")).toEqual(["tsdoc-undefined-tag"]);
  expect(column(2)).toHaveLength(4);
  expect(column(2).flatMap(problems)).toEqual([]);
});

test("every comment of the good example is valid TSDoc", () => {
  const comments = read("examples/good.ts").match(/\/\*\*[^]*?\*\//g) ?? [];
  expect(comments).toHaveLength(3);
  expect(comments.flatMap(problems)).toEqual([]);
});

const THREE_KINDS = `// line
export const a = 1;
/* block */
export const b = 1;
/** doc */
export const c = 1;`;

test("only a doc comment reaches a hover", () => {
  expect(["a =", "b =", "c ="].map((name) => hover(THREE_KINDS, name))).toEqual(["", "", "doc"]);
});

// Proves: `removeComments` also strips doc comments from the `.d.ts` files.
test("only a doc comment reaches the declarations, and not with removeComments", () => {
  expect(declarationsOf(THREE_KINDS).match(/line|block|doc/g)).toEqual(["doc"]);
  expect(declarationsOf(THREE_KINDS, "--removeComments")).not.toContain("doc");
});

// Proves: In a comment, a package name such as `@acme/player` is read as a tag and cuts the description short, so put it in backticks.
test("a scoped name starts a tag unless it is in backticks", () => {
  expect(hover("/** Wraps @acme/player here. */ const cue = 1;", "cue")).toBe("Wraps");
  expect(hover("/** Wraps `@acme/player` here. */ const cue = 1;", "cue")).toContain("here.");
});

const OVERLOADS = `/** @deprecated Pass a number. */
export function seek(to: string): void;
export function seek(to: number): void;
/** Implementation. @param gone - No such parameter. */
export function seek(to: unknown): void {}
seek("1");
seek(1);`;

// Proves: In a `.ts` file the compiler does not check the tags. A `@param` can name a parameter that no longer exists.
// Proves: Comment every overload, because callers never see the comment on the implementation.
test("callers see the overloads' comments, and the compiler objects to none", () => {
  expect(hover(OVERLOADS, "seek(1)")).not.toContain("Implementation");
  expect(declarationsOf(OVERLOADS)).not.toContain("Implementation");
});

test("an overload with no comment borrows the first one's", () => {
  const source = OVERLOADS.replace("@deprecated Pass a number.", "Takes a timestamp.");
  expect(hover(source, "seek(1)")).toBe("Takes a timestamp.");
});

// Proves: `@deprecated` on one overload marks only the calls that match it.
test("no-deprecated reports only the call that matches the tagged overload", () => {
  const folder = strictProject({ "main.ts": OVERLOADS }, ["oxlint-tsgolint", ".bin"]);
  const args = ["--type-aware", "-A", "all", "-D", "typescript/no-deprecated", "-f", "unix"];
  const { output } = run(oxlint, [...args, "main.ts"], folder);
  expect(output.match(/main\.ts:\d+/g)).toEqual(["main.ts:6"]);
});

// Proves: `@internal` hides nothing until `stripInternal` is on. The compiler then drops the declaration even if a public signature still refers to it, which breaks the published types.
test("stripInternal drops a declaration that a signature still needs", () => {
  const source = `/** @internal */
export interface Track { id: string }
export function load(track: Track): void {}`;
  expect(declarationsOf(source)).toContain("interface Track");
  const consumer = strictProject({ "main.d.ts": declarationsOf(source, "--stripInternal") });
  expect(errorCodes(run(tsc7, [], consumer))).toEqual(["TS2304"]);
});

// Proves: In a `.js` file that the compiler checks, `@template` and types in braces are the type syntax, so keep them there (`ts-check-jsdoc-experiment`).
test("in checked JavaScript, the tags are the types", () => {
  const folder = strictProject({
    "main.js": `/**
       * @template T
       * @param {T[]} cues
       */
      const first = (cues) => cues[0];
      first([1]).trim();`,
  });
  expect(run(tsc7, ["--allowJs", "--checkJs"], folder).output.trim()).toMatch(
    /^main.*Property 'trim' does not exist on type 'number'\.$/,
  );
});

// Proves: To deprecate an alias, put the comment inside the braces: `export { /** @deprecated Use b. */ b as a }`. The lint rule under Enforce misses the comment if it is above `export`.
test("no-deprecated sees an alias's tag only inside the braces", () => {
  const files = {
    "cues.ts": `function format() {}
      /** @deprecated Use format. */
      export { format as above };
      export { /** @deprecated Use format. */ format as inside };`,
    "main.ts": 'import { above, inside } from "./cues.js";\nabove();\ninside();',
  };
  const folder = strictProject(files, ["oxlint-tsgolint", ".bin"]);
  const args = ["--type-aware", "-A", "all", "-D", "typescript/no-deprecated", "-f", "unix"];
  const { output } = run(oxlint, [...args, "main.ts"], folder);
  expect(output.match(/main\.ts:\d+/g)).toEqual(["main.ts:3"]);
});
