import { copyExamples, linkPackages, writeFiles, type Files } from "../scratch.ts";

export function examplesWith(files: Files): string {
  const folder = copyExamples("typed-test-doubles");
  linkPackages(folder, ["vitest"]);
  writeFiles(folder, {
    "package.json": { type: "module" },
    "phones.ts": "export const lookUpPhone = async (member: string) => member;",
    ...files,
  });
  return folder;
}
