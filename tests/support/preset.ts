import { join } from "node:path";
import { lintPresetPath } from "../../scripts/paths.ts";
import { scratch } from "./scratch.ts";
import { repository, run } from "./tools.ts";
import { oxlint } from "./user-project.ts";

/** What the guide's preset reports for a module. */
export function lint(source: string): string {
  const folder = scratch({
    "main.ts": `${source}\nexport {};`,
    "tsconfig.json": { compilerOptions: { strict: true, target: "es2022" } },
  });
  const args = ["--type-aware", "--format=unix", `--config=${lintPresetPath}`];
  return run(oxlint, [...args, join(folder, "main.ts")], repository).output;
}
