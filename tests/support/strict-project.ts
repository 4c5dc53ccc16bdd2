import { linkPackages, scratch, type Files } from "./scratch.ts";

/** A strict scratch project, for trying one statement that a skill makes. */
export function strictProject(files: Files, packages: readonly string[] = []): string {
  const folder = scratch({
    "tsconfig.json": {
      compilerOptions: {
        strict: true,
        target: "es2022",
        lib: ["es2023"],
        module: "preserve",
        moduleDetection: "force",
        types: [],
        outDir: "dist",
      },
    },
    ...files,
  });
  linkPackages(folder, packages);
  return folder;
}
