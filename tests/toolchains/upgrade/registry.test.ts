// What the command learns from the real registry, on small projects with no lockfile to keep.
import { rmSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { readJson } from "../../../scripts/shipped/project/jsonc.ts";
import { NEEDS_BASE_URL } from "../../../scripts/shipped/upgrade/base-url-readers.ts";
import { npmRegistry } from "../../../scripts/shipped/upgrade/registry.ts";
import { scratch, type Files } from "../../support/scratch.ts";
import { shippedCommand } from "../../support/shipped.ts";
import { node, npm } from "../../support/tools.ts";
import { install, installFrozen } from "../support/managers.ts";
import { passed, shell } from "../support/shell.ts";

const OPTIONS = { target: "es2020", module: "commonjs", strict: true, outDir: "dist" };

/** Installs a project, upgrades it, installs again, and builds it anew. */
async function upgradeAndBuild(
  manifest: object,
  options: object,
  files: Files,
  env: Record<string, string> = {},
) {
  const folder = scratch({
    "package.json": { scripts: { build: "tsc" }, ...manifest },
    "tsconfig.json": { compilerOptions: { ...OPTIONS, ...options }, include: ["src"] },
    ...files,
  });
  passed(install("npm", folder));
  passed(shell(npm, ["run", "build"], folder));
  const { output } = passed(shell(await shippedCommand("upgrade"), ["--write"], folder, env));
  passed(install("npm", folder));
  passed(installFrozen("npm", folder));
  rmSync(join(folder, "dist"), { recursive: true });
  passed(shell(npm, ["run", "build"], folder));
  return { folder, output, manifest: readJson(join(folder, "package.json")) };
}

test("from an empty cache, an @types/node that predates 5.7 moves within its major", async () => {
  const { output, manifest } = await upgradeAndBuild(
    { devDependencies: { typescript: "5.3.3", "@types/node": "18.15.11" } },
    { skipLibCheck: true },
    { "src/main.ts": 'export const bytes: Uint8Array = Buffer.from("receipt");' },
    { TYPESCRIPT_SKILLS_CACHE: scratch() },
  );
  expect(output).toContain("Fetching typescript@7");
  expect(JSON.stringify(manifest)).toMatch(/"@types\/node":"18\.19\.\d+"/);
});

const CUTOFF = "2024-06-08T00:00:00Z";
const daysSinceCutoff = Math.round((Date.now() - Date.parse(CUTOFF)) / 86_400_000);

test.each([
  ["before", CUTOFF],
  ["min-release-age", daysSinceCutoff],
])("the newest release to plan is one that npm's %s lets in", (setting, value) => {
  vi.stubEnv("npm_config_before", undefined);
  onTestFinished(() => void vi.unstubAllEnvs());
  const folder = scratch({ "package.json": {}, ".npmrc": `${setting}=${value}\n` });
  const newest = (only?: "settled") =>
    npmRegistry(folder)("@types/node", "18.15.11", only).findLast(({ version }) =>
      version.startsWith("18."),
    )?.version;
  const add = (version?: string) =>
    shell(npm, ["install", `--before=${CUTOFF}`, `@types/node@${version}`], folder);

  expect(add(newest()).output).toContain("ETARGET");
  expect(newest("settled")).toBe("18.19.34");
  passed(add(newest("settled")));
});

test("a library whose peer range refuses 6, and that the table lacks, still installs", async () => {
  const { output } = await upgradeAndBuild(
    { dependencies: { i18next: "24.2.3" }, devDependencies: { typescript: "5.7.3" } },
    { skipLibCheck: true },
    { "src/main.ts": 'export { t } from "i18next";' },
  );
  expect(output).toContain("i18next 24.2.3 accepts only TypeScript ^5");
});

const ALIASED = {
  "src/main.ts":
    'import { rate } from "@tax/rate"; import { fee } from "fees/card";\nconsole.log(rate + fee);',
  "src/tax/rate.ts": "export const rate = 20;",
  "src/fees/card.ts": "export const fee = 1;",
};
const BASE_URL = { baseUrl: "src", paths: { "@tax/*": ["tax/*"] } };

test("tsconfig-paths is updated to a release that works without baseUrl", async () => {
  const { folder, manifest } = await upgradeAndBuild(
    { devDependencies: { typescript: "5.7.3", "ts-node": "10.9.2", "tsconfig-paths": "3.15.0" } },
    BASE_URL,
    ALIASED,
  );
  expect(manifest?.devDependencies).toMatchObject({
    "tsconfig-paths": NEEDS_BASE_URL.get("tsconfig-paths"),
  });
  const hooks = ["-r", "ts-node/register", "-r", "tsconfig-paths/register"];
  expect(shell(node, [...hooks, "src/main.ts"], folder).output).toBe("21\n");
});

test.each(["1.8.2", "1.8.10", "1.8.16"])("tsc-alias %s still rewrites imports", async (version) => {
  const { folder } = await upgradeAndBuild(
    {
      scripts: { build: "tsc && tsc-alias" },
      devDependencies: { typescript: "5.7.3", "tsc-alias": version },
    },
    BASE_URL,
    ALIASED,
  );
  expect(shell(node, ["dist/main.js"], folder).output).toBe("21\n");
});
