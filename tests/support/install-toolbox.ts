import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { toolbox } from "./tools.ts";

/** Vitest's global setup: installs tests/toolbox when its lockfile has changed. */
export default function installToolbox(): void {
  const lockfile = readFileSync(join(toolbox, "package-lock.json"), "utf8");
  const installed = join(toolbox, "node_modules", ".installed-lockfile");
  if (existsSync(installed) && readFileSync(installed, "utf8") === lockfile) return;

  console.log("Installing tests/toolbox");
  execFileSync("npm", ["ci", "--loglevel=error"], { cwd: toolbox, stdio: "inherit" });
  writeFileSync(installed, lockfile);
}
