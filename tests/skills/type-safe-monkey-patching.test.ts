import { expect, test } from "vitest";
import { scratch, writeFiles } from "../support/scratch.ts";
import { errorCodes, node, run, tsc7 } from "../support/tools.ts";

const AUGMENTATION = "declare global { interface Window { helpChat?: string } }\n";
const widget = {
  "tsconfig.json": { compilerOptions: { strict: true, skipLibCheck: true, noEmit: true } },
  "widget.ts": "export const chat = window.helpChat;",
};

// Proves: `declare global` works only in a module. In a `.d.ts` file with no import or export the compiler refuses the block (TS2669), but `skipLibCheck` hides that error and you see only the missing property. Move the block to a file of its own, with `export {}`. Adding that line to the old file would hide its other declarations, such as `declare module "*.svg"`.
test("declare global needs a module, and skipLibCheck hides the reason", () => {
  const assets = 'declare module "*.svg" { const url: string; export default url }\n';
  const folder = scratch({
    ...widget,
    "logo.ts": 'export { default } from "./logo.svg";',
    "globals.d.ts": assets + AUGMENTATION,
  });
  expect(errorCodes(run(tsc7, [], folder))).toEqual(["TS2339"]);
  expect(errorCodes(run(tsc7, ["--skipLibCheck", "false"], folder))).toEqual(["TS2339", "TS2669"]);

  writeFiles(folder, { "globals.d.ts": `${assets}${AUGMENTATION}export {};` });
  expect(errorCodes(run(tsc7, [], folder))).toEqual(["TS2307"]);

  writeFiles(folder, { "globals.d.ts": assets, "window.d.ts": `${AUGMENTATION}export {};` });
  expect(run(tsc7, [], folder).status).toBe(0);
});

// Proves: The declaring file must be part of the program that uses the property, which `tsc --listFilesOnly` shows. The tsconfig's `include` skips `widget.d.ts` when `widget.ts` is in the same folder, so rename the `.d.ts` file, to `globals.d.ts` for example.
test("a declaration file named after a source file is left out, as --listFilesOnly shows", () => {
  const folder = scratch({ ...widget, "widget.d.ts": `${AUGMENTATION}export {};` });
  expect(errorCodes(run(tsc7, [], folder))).toEqual(["TS2339"]);
  const { stdout } = run(tsc7, ["--listFilesOnly"], folder);
  expect(stdout).toContain("widget.ts");
  expect(stdout).not.toContain("widget.d.ts");
});

// Proves: Node has no `window`, so even `window.helpChat?.open(topic)` throws a `ReferenceError` during server-side rendering. In code that also runs there, test `typeof window !== "undefined"` first.
test("window is missing in Node, and typeof tests for it safely", () => {
  const call = 'window.helpChat?.open("billing")';
  const evaluate = (code: string) => run(node, ["-e", code], scratch());
  expect(evaluate(call).output).toContain("ReferenceError: window is not defined");
  expect(evaluate(`if (typeof window !== "undefined") ${call}`).status).toBe(0);
});
