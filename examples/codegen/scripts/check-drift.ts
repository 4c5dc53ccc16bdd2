// Regenerates in a temporary copy, and fails if generated/ differs from the result.
// With names (`npm run drift -- openapi`), it checks only those sources.
import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import manifest from "../package.json" with { type: "json" };
import { differences } from "./differences.ts";

const project = resolve(import.meta.dirname, "..");
const sources = Object.keys(manifest.scripts).flatMap(
  (script) => /^generate:(.+)/.exec(script)?.[1] ?? [],
);

function driftOf(source: string, copy: string): string[] {
  const { status, stdout, stderr } = spawnSync(`npm run --silent generate:${source}`, {
    cwd: copy,
    shell: true,
    encoding: "utf8",
  });
  if (status !== 0) return [`generate:${source} failed:\n${stdout}${stderr}`];

  const folder = join("generated", source);
  return differences(join(project, folder), join(copy, folder)).map(
    ({ file, problem }) => `${join(folder, file)} is ${problem}`,
  );
}

const named = process.argv.slice(2);
const unknown = named.find((name) => !sources.includes(name));
if (unknown !== undefined) {
  console.error(`There is no source "${unknown}". The sources are ${sources.join(", ")}.`);
  process.exit(2);
}

const inputs = readdirSync(project).filter((name) => !/^(generated|node_modules|\..*)$/.test(name));
// Inside the project, so that the generators find their plugins in the same node_modules.
const copy = mkdtempSync(join(project, ".drift-"));
try {
  for (const name of inputs) cpSync(join(project, name), join(copy, name), { recursive: true });
  const problems = (named.length > 0 ? named : sources).flatMap((name) => driftOf(name, copy));
  if (problems.length > 0) {
    console.error(problems.join("\n"));
    console.error("Run `npm run generate`, and commit what it writes.");
    process.exitCode = 1;
  }
} finally {
  rmSync(copy, { recursive: true, force: true });
}
