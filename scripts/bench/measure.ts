import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { toolRoot } from "../checker/common/paths.ts";

export interface Measurement {
  seconds: number;
  /** The highest sum of resident memory over the command and all the processes that it started. */
  peakMegabytes: number;
  lines: string[];
}

/** Runs one of the pack's scripts as `npm run` would, sampling its memory four times a second. */
export async function measure(
  script: string,
  args: readonly string[],
  cwd: string,
): Promise<Measurement> {
  const started = performance.now();
  const command = [
    "--v8-pool-size=0",
    "--import",
    import.meta.resolve("tsx"),
    join(toolRoot, "scripts/commands", script),
    ...args,
  ];
  const child = spawn(process.execPath, command, { cwd, stdio: ["ignore", "pipe", "inherit"] });

  let peakKilobytes = 0;
  const sampler = setInterval(() => {
    peakKilobytes = Math.max(peakKilobytes, treeKilobytes(child.pid));
  }, 250);
  const [output] = await Promise.all([text(child.stdout), once(child, "close")]).finally(() =>
    clearInterval(sampler),
  );

  // Status 1 only means findings. A run that broke off has no time worth reporting.
  if (child.exitCode === null || child.exitCode > 1)
    throw new Error(`${script} did not finish: ${child.signalCode ?? `status ${child.exitCode}`}`);

  const seconds = (performance.now() - started) / 1000;
  return { seconds, peakMegabytes: peakKilobytes / 1024, lines: output.trimEnd().split("\n") };
}

function treeKilobytes(root: number | undefined): number {
  const processes = execFileSync("ps", ["-A", "-o", "pid=,ppid=,rss="], { encoding: "utf8" })
    .split("\n")
    .map((line) => line.trim().split(/\s+/).map(Number));
  const sum = (wanted: number | undefined): number =>
    processes.reduce((total, [pid, parent, size = 0]) => {
      if (pid === wanted) return total + size;
      return parent !== undefined && parent === wanted ? total + sum(pid) : total;
    }, 0);
  return sum(root);
}
