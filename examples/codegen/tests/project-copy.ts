import { cpSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { globSync } from "tinyglobby";
import { scratch } from "../../../tests/support/scratch.ts";
import { npm, repository, run, type Outcome } from "../../../tests/support/tools.ts";

export const project = join(repository, "examples/codegen");

/** A scratch copy of the project, without its tests, laid out as in the repository. */
export function copyProject(): string {
  const root = scratch();
  const copy = join(root, "examples/codegen");
  const filter = (path: string): boolean =>
    !/^(node_modules$|tests$|\.drift-)/.test(relative(project, path));
  cpSync(project, copy, { recursive: true, filter });
  cpSync(join(repository, "tsconfig.json"), join(root, "tsconfig.json"));
  symlinkSync(join(repository, "node_modules"), join(root, "node_modules"), "junction");
  symlinkSync(join(project, "node_modules"), join(copy, "node_modules"), "junction");
  return copy;
}

export function runScript(folder: string, script: string, ...args: string[]): Outcome {
  // Under Vitest's NODE_ENV of "test", graphql-codegen fails without saying why.
  return run(npm, ["run", "--silent", script, "--", ...args], folder, { NODE_ENV: "development" });
}

export function edit(file: string, from: string, to: string): void {
  const text = readFileSync(file, "utf8");
  if (!text.includes(from)) throw new Error(`${file} does not contain ${from}`);
  writeFileSync(file, text.replaceAll(from, to));
}

/** The text of every file in the folder, by relative path. */
export function contents(folder: string): Record<string, string> {
  const files = globSync("**", { cwd: folder, dot: true, ignore: ["node_modules"] });
  return Object.fromEntries(files.map((file) => [file, readFileSync(join(folder, file), "utf8")]));
}
