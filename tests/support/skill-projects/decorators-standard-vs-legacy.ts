import { copyExamples, linkPackages, writeFiles, type Files } from "../scratch.ts";

export const EMIT = ["--noEmit", "false", "--skipLibCheck", "--rootDir", ".", "--outDir", "dist"];
export const STANDARD = ["-p", ".", ...EMIT];
export const LEGACY = ["-p", "good", ...EMIT];

export function examplesWith(files: Files = {}): string {
  const folder = copyExamples("decorators-standard-vs-legacy");
  linkPackages(folder, ["reflect-metadata"]);
  writeFiles(folder, { "package.json": { type: "module" }, ...files });
  return folder;
}
