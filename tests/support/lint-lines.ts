import { join } from "node:path";
import { scratch } from "./scratch.ts";
import { repository, rootTool, run } from "./tools.ts";

/** The lines of a module that one oxlint rule reports, each once, in their order. */
export function reportedLines(rule: string, lines: readonly string[], options?: object): string[] {
  const folder = scratch({
    "main.ts": [...lines, "export {};"].join("\n"),
    "tsconfig.json": { compilerOptions: { strict: true, target: "es2022" } },
    "lint.json": {
      plugins: ["typescript"],
      categories: { correctness: "off" },
      rules: { [rule]: options ? ["error", options] : "error" },
    },
  });
  const { output } = run(
    rootTool("oxlint/bin/oxlint"),
    ["--type-aware", "--format=unix", "-c", join(folder, "lint.json"), join(folder, "main.ts")],
    repository,
  );
  return lines.filter((_line, index) => output.includes(`main.ts:${index + 1}:`));
}
