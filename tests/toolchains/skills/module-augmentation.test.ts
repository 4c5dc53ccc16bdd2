import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { linkPackages, writeFiles } from "../../support/scratch.ts";
import { strictProject } from "../../support/strict-project.ts";
import { npm, repository, run, tsc7 } from "../../support/tools.ts";

const page = readFileSync(join(repository, "skills/module-augmentation/SKILL.md"), "utf8");

test("the page's MUI theme colour needs both interfaces", () => {
  const folder = strictProject({
    "package.json": { private: true },
    "main.ts": `import { createTheme } from "@mui/material/styles";
      createTheme({ palette: { gradient: "red" } }).palette.gradient satisfies string;`,
  });
  const flags = ["--ignore-scripts", "--legacy-peer-deps", "--no-audit"];
  const install = run(npm, ["install", "@mui/material@9.6.0", ...flags], folder);
  expect(install.status, install.output).toBe(0);
  linkPackages(folder, ["@types/react"]);

  const opening = /`(declare module "@mui[^`]+)`/.exec(page)?.[1];
  const [read, written] = [...page.matchAll(/`(gradient[^`]+)` to `(\w+)`/g)].map(
    ([, member, name]) => `interface ${name} { ${member} }`,
  );
  const errorsWith = (interfaces: string) => {
    writeFiles(folder, { "theme.d.ts": `export {};\n${opening} { ${interfaces} }` });
    return run(tsc7, ["--skipLibCheck"], folder).output;
  };
  expect(errorsWith(`${written}`)).toContain("'gradient' does not exist on type 'Palette'");
  expect(errorsWith(`${read}`)).toContain("'gradient' does not exist in type 'PaletteOptions'");
  expect(errorsWith(`${read} ${written}`)).toBe("");
});

test("with Passport, the fields go on Express.User and not on Request", () => {
  const folder = strictProject({
    "package.json": { private: true },
    "user.ts": "export interface User { id: string }",
    "main.ts": `import "passport";
      import express from "express";
      express().get("/", (request) => request.user?.id satisfies string | undefined);`,
  });
  const flags = ["--ignore-scripts", "--no-audit"];
  const install = run(npm, ["install", "@types/passport@1.0.17", ...flags], folder);
  expect(install.status, install.output).toBe(0);

  const errorsWith = (member: string) => {
    const added = `import type { User } from "./user.js";
      declare global { namespace Express { ${member} } }`;
    writeFiles(folder, { "added.d.ts": added });
    return run(tsc7, ["--skipLibCheck"], folder).output;
  };
  expect(errorsWith("interface Request { user?: User }")).toContain(
    "'id' does not exist on type 'User'",
  );
  expect(errorsWith("interface User { id: string }")).toBe("");
});
