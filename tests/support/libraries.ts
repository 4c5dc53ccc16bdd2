import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { ANY_DATE } from "./registry-date.ts";
import { scratch, type Files } from "./scratch.ts";
import { repository } from "./tools.ts";

export const libraries = join(repository, "tests/toolchains/libraries");

/** Installs tests/toolchains/libraries when its lockfile has changed. Test files may call it at once. */
export async function installLibraries(): Promise<void> {
  const lockfile = readFileSync(join(libraries, "package-lock.json"), "utf8");
  const stamp = join(libraries, "node_modules/.installed-lockfile");
  const isInstalled = (): boolean => existsSync(stamp) && readFileSync(stamp, "utf8") === lockfile;
  if (isInstalled()) return;

  // Named after the run, which is the workers' parent, so that a killed run blocks no later one.
  const lock = join(repository, `node_modules/.installing-libraries-${process.ppid}`);
  while (mkdirSync(lock, { recursive: true }) === undefined) await setTimeout(500);
  try {
    if (isInstalled()) return;
    const env = { ...process.env, ...ANY_DATE };
    execFileSync("npm", ["ci", "--loglevel=error"], { cwd: libraries, env, stdio: "inherit" });
    writeFileSync(stamp, lockfile);
  } finally {
    rmSync(lock, { recursive: true });
  }
}

/** A scratch project that can import every one of the libraries. */
export function libraryProject(files: Files, compilerOptions: object = {}): string {
  const folder = scratch({
    "package.json": { type: "module" },
    "tsconfig.json": {
      compilerOptions: {
        strict: true,
        target: "es2023",
        module: "preserve",
        moduleDetection: "force",
        jsx: "react-jsx",
        types: ["node"],
        skipLibCheck: true,
        noEmit: true,
        ...compilerOptions,
      },
    },
    ...files,
  });
  symlinkSync(join(libraries, "node_modules"), join(folder, "node_modules"), "junction");
  return folder;
}

/** Compiler options under which each name is imported from another installed package. */
export function withVersions(aliases: Record<string, string>): { paths: object } {
  const entries = Object.entries(aliases).flatMap(([name, alias]): [string, string[]][] => [
    [name, [join(libraries, "node_modules", alias)]],
    [`${name}/*`, [join(libraries, "node_modules", alias, "*")]],
  ]);
  return { paths: Object.fromEntries(entries) };
}

/** Compiler options under which every reference to Node's types finds an early release of 20. */
export function withOldNodeTypes(): { typeRoots: string[] } {
  const folder = scratch();
  symlinkSync(join(libraries, "node_modules/@types/node-old"), join(folder, "node"), "junction");
  return { typeRoots: [folder] };
}
