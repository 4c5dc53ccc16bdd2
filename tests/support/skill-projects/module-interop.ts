import { copyExamples, writeFiles, type Files } from "../scratch.ts";
import { run, tsc7, type Outcome } from "../tools.ts";

export const ES_MODULE = {
  "badge.mjs": "export default () => 'guest';",
  "badge.d.mts": "export default function (): string;",
};

export function project(files: Files = {}): string {
  const folder = copyExamples("module-interop");
  writeFiles(folder, files);
  return folder;
}

/** Compiles one file beside its source, so that the output finds `vendor/`. */
export function build(folder: string, file: string, options: object = {}, tsc = tsc7): Outcome {
  const compilerOptions = { module: "nodenext", target: "es2023", skipLibCheck: true, ...options };
  writeFiles(folder, { "tsconfig.json": { compilerOptions, files: [file] } });
  return run(tsc, [], folder);
}
