import { join } from "node:path";
import { scratch } from "./scratch.ts";
import { npm, run, type Outcome } from "./tools.ts";

/** Runs npm with no network, no install scripts and an empty cache. */
export function npmOffline(
  args: readonly string[],
  cwd: string,
  env: Record<string, string> = {},
): Outcome {
  return run(npm, args, cwd, {
    npm_config_offline: "true",
    npm_config_ignore_scripts: "true",
    npm_config_audit: "false",
    npm_config_fund: "false",
    npm_config_update_notifier: "false",
    npm_config_cache: scratch(),
    ...env,
  });
}

/** Runs a set-up step, which has to succeed. */
export function npmStep(args: readonly string[], cwd: string): Outcome {
  const outcome = npmOffline(args, cwd);
  if (outcome.status !== 0) throw new Error(`npm ${args.join(" ")} failed:\n${outcome.output}`);
  return outcome;
}

/** Packs a folder, and returns the `file:` specifier that installs its tarball. */
export function pack(folder: string): string {
  const destination = scratch();
  const { stdout } = npmStep(["pack", folder, "--silent"], destination);
  return `file:${join(destination, stdout.trim())}`;
}
