import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript-6";
import { expect, test } from "vitest";
import { copyExamples, writeFiles } from "../../support/scratch.ts";
import { run, tsc7 } from "../../support/tools.ts";

/** The files that the editor's service loads on opening one file of the admin project. */
function loadedByEditor(folder: string): string {
  const ignore = () => {};
  const watch = () => ({ close: ignore });
  const timers = {
    setTimeout: ignore,
    clearTimeout: ignore,
    setImmediate: ignore,
    clearImmediate: ignore,
  };
  const service = new ts.server.ProjectService({
    host: { ...ts.sys, ...timers, watchFile: watch, watchDirectory: watch },
    logger: {
      close: ignore,
      perftrc: ignore,
      info: ignore,
      startGroup: ignore,
      endGroup: ignore,
      msg: ignore,
      hasLevel: () => false,
      loggingEnabled: () => false,
      getLogFileName: () => undefined,
    },
    cancellationToken: { isCancellationRequested: () => false },
    useSingleInferredProject: false,
    useInferredProjectPerProjectRoot: false,
    session: undefined,
  });
  const file = ts.server.toNormalizedPath(join(folder, "admin/columns.ts"));
  service.openClientFile(file);
  return service.getDefaultProjectForFile(file, true)?.getFileNames().join("\n") ?? "";
}

// Proves: The editor loads the whole project of an open file, and the source of the referenced projects that it imports. If the editor is slow, set `disableSourceOfProjectReferenceRedirect` in the importing project's tsconfig, so that it reads their built `.d.ts` files instead.
test("the editor reads a reference's source until the redirect is disabled", () => {
  const folder = join(copyExamples("compiler-performance"), "good");
  writeFiles(folder, { "admin/unopened.ts": "export {};" });
  expect(run(tsc7, ["-b", "admin"], folder).output).toBe("");
  const loaded = loadedByEditor(folder);
  expect(loaded).toContain("admin/unopened.ts");
  expect(loaded).toContain("model/index.ts");

  const config = readFileSync(join(folder, "admin/tsconfig.json"), "utf8");
  const option = '"disableSourceOfProjectReferenceRedirect": true, "composite"';
  writeFiles(folder, { "admin/tsconfig.json": config.replace('"composite"', option) });
  const redirected = loadedByEditor(folder);
  expect(redirected).toContain("model/dist/index.d.ts");
  expect(redirected).not.toContain("model/index.ts");
});

test("a deeper list of paths is TS2590", () => {
  const folder = copyExamples("compiler-performance");
  const deeper = readFileSync(join(folder, "bad/columns.ts"), "utf8").replace(
    "extends 7",
    "extends 12",
  );
  writeFiles(folder, { "bad/columns.ts": deeper });
  expect(run(tsc7, ["-p", "bad"], folder).output).toContain(
    "TS2590: Expression produces a union type that is too complex to represent",
  );
});
