import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import {
  installLibraries,
  libraries,
  libraryProject,
  withOldNodeTypes,
} from "../../support/libraries.ts";
import { errorCodes, node, repository, run, tsc7, type Tool } from "../../support/tools.ts";

const tsc56: Tool = [...node, join(libraries, "node_modules/typescript-5.6/bin/tsc")];

beforeAll(installLibraries);

// Proves: If the message is "Type 'Buffer' is not assignable to type `'Uint8Array<ArrayBufferLike>'`" (TS2322), with no `<…>` after `Buffer`, then `@types/node` is older than the compiler. Install the latest release of the `@types/node` major version that you already use, such as the latest 20.x.
test("an early @types/node 20 has a Buffer that is no Uint8Array, and a late one does not", () => {
  const files = { "app.ts": 'const bytes: Uint8Array = Buffer.from("hi");' };
  const early = libraryProject(files, { ...withOldNodeTypes(), target: "esnext" });
  expect(run(tsc7, [], early).output).toContain(
    "TS2322: Type 'Buffer' is not assignable to type 'Uint8Array<ArrayBufferLike>'",
  );
  const typeRoots = [join(repository, "node_modules/@types")];
  const late = libraryProject(files, { typeRoots, target: "esnext" });
  expect(run(tsc7, [], late).output).toBe("");
});

// Proves: TypeScript 5.6 says "Type 'Uint8Array' is not generic" (TS2315). If your library must support 5.6 too, write `ReturnType<typeof Uint8Array.of>` in place of `Uint8Array<ArrayBuffer>`.
test("5.6 needs another spelling", () => {
  const project = (type: string) =>
    libraryProject({ "app.ts": `declare const bytes: ${type}; new Blob([bytes]);` }, { types: [] });
  expect(run(tsc56, [], project("Uint8Array<ArrayBuffer>")).output).toContain(
    "TS2315: Type 'Uint8Array' is not generic",
  );
  const portable = project("ReturnType<typeof Uint8Array.of>");
  expect([tsc56, tsc7].flatMap((tsc) => errorCodes(run(tsc, [], portable)))).toEqual([]);
});
