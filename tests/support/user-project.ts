import { linkPackages, scratch } from "./scratch.ts";
import { rootTool, toolbox, toolboxTool } from "./tools.ts";

export const eslint = toolboxTool("eslint/bin/eslint.js");
export const biome = toolboxTool("@biomejs/biome/bin/biome");
export const oxlint = rootTool("oxlint/bin/oxlint");

/** A small project that passes its own tools, none of which is told to skip the agents' folders. */
export function userProject(): string {
  const project = scratch({
    "package.json": { name: "app", type: "module" },
    ".gitignore": "node_modules\n",
    "tsconfig.json": {
      compilerOptions: { strict: true, module: "preserve", noEmit: true, skipLibCheck: true },
    },
    "src/total.ts": "export const total = (a: number, b: number) => a + b;\n",
    "src/total.test.ts": `import { expect, test } from "vitest";
import { total } from "./total.js";
test("adds", () => { expect(total(1, 2)).toBe(3); });
`,
    "eslint.config.js": `import js from "@eslint/js";
import tseslint from "typescript-eslint";
export default tseslint.config(js.configs.recommended, {
  files: ["**/*.{ts,tsx,mts,cts}"],
  extends: [tseslint.configs.recommendedTypeChecked],
  languageOptions: { parserOptions: { projectService: true } },
});
`,
  });
  linkPackages(project, ["vitest"]);
  linkPackages(project, ["@eslint/js", "typescript-eslint"], toolbox);
  return project;
}
