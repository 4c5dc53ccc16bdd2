import { copyExamples, linkPackages, writeFiles, type Files } from "../scratch.ts";

export const FARE = { status: 0, stdout: "27\n" };

export function project(side: "bad" | "good", files: Files = {}): string {
  const folder = copyExamples("run-typescript-in-node", side);
  linkPackages(folder, ["@types/node"]);
  writeFiles(folder, files);
  return folder;
}

export function mainImporting(specifier: string): Files {
  return {
    "src/main.ts": `import { ferryFare } from "${specifier}";\nconsole.log(ferryFare(2, 1));`,
  };
}
