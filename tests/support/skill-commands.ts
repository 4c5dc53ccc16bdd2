import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { repository, run, type Outcome } from "./tools.ts";

/** The one `sh` fence of a skill that contains the text, so that a test runs what readers see. */
export function shellFence(skill: string, containing: string): string {
  const page = readFileSync(join(repository, "skills", skill, "SKILL.md"), "utf8");
  const fences = page.match(/(?<=^```sh\n).*?(?=\n```$)/gms) ?? [];
  const [fence, ...others] = fences.filter((text) => text.includes(containing));
  if (fence === undefined || others.length > 0)
    throw new Error(`Expected one sh fence with "${containing}" in ${skill}`);
  return fence;
}

/** Makes `npx tsc` start TypeScript 7 in a scratch folder, and `npx tsx` start tsx. */
export function linkCommands(folder: string): void {
  const bin = join(folder, "node_modules/.bin");
  mkdirSync(bin, { recursive: true });
  symlinkSync(join(repository, "node_modules/typescript/bin/tsc"), join(bin, "tsc"));
  symlinkSync(join(repository, "node_modules/tsx/dist/cli.mjs"), join(bin, "tsx"));
}

/** Runs a script offline, so that npx cannot fetch a command that is missing. */
export function shell(script: string, folder: string): Outcome {
  return run(["sh", "-c"], [script], folder, { npm_config_offline: "true" });
}
