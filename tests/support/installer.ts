import { readFileSync } from "node:fs";
import { join } from "node:path";
import { globSync } from "tinyglobby";
import { expect } from "vitest";
import { scratch } from "./scratch.ts";
import { repository, rootTool, run, toolboxTool, type Outcome, type Tool } from "./tools.ts";

export const node20Installer = rootTool("skills/bin/cli.mjs");
export const newestInstaller = toolboxTool("skills/bin/cli.mjs");

export const INSTALLERS = [
  { version: "1.5", installer: node20Installer },
  { version: "1.7 on Node 24", installer: newestInstaller },
];

/** Runs the real installer in a project, away from the user's home folder, and expects success. */
export function skills(installer: Tool, project: string, ...args: string[]): Outcome {
  const home = scratch();
  const env = { HOME: home, XDG_CONFIG_HOME: home, XDG_STATE_HOME: home, DISABLE_TELEMETRY: "1" };
  const outcome = run(installer, args, project, env);
  expect(outcome.status, outcome.output).toBe(0);
  return outcome;
}

/** Adds skills from this repository to `.agents/skills`, and returns that folder. */
export function install(project: string, name: string, installer = node20Installer): string {
  skills(installer, project, "add", repository, "-s", name, "-a", "codex", "-y");
  return join(project, ".agents/skills");
}

/** Every file under a folder, with its content. */
export function contentsOf(folder: string): Record<string, string> {
  const paths = globSync("**", { cwd: folder, dot: true });
  return Object.fromEntries(paths.map((path) => [path, readFileSync(join(folder, path), "utf8")]));
}
