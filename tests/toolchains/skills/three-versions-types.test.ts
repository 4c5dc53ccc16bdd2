import { readFileSync } from "node:fs";
import { join } from "node:path";
import { globSync } from "tinyglobby";
import { expect, test } from "vitest";
import { npmStep, pack } from "../../support/local-packages.ts";
import { copyExamples, scratch, writeFiles } from "../../support/scratch.ts";
import { strictProject } from "../../support/strict-project.ts";
import { errorCodes, repository, run, tsc7 } from "../../support/tools.ts";

const SKILL = "three-versions-types";
const read = (path: string) => readFileSync(join(repository, "skills", SKILL, path), "utf8");

function packTypes(version: string, declarations: string): string {
  return pack(
    scratch({ "package.json": { name: "@types/tides", version }, "index.d.ts": declarations }),
  );
}

test("npm ls shows the types lagging, and upgrading them finds the stale name", () => {
  const library = copyExamples(SKILL, "bad");
  writeFiles(library, {
    "package.json": { name: "tides", version: "3.0.0", main: "tides.js", files: ["tides.js"] },
  });
  const folder = strictProject({
    "package.json": { name: "app" },
    "app.ts": 'import { nextHighTide } from "tides";\nnextHighTide("Dover").height;',
  });
  npmStep(["install", pack(library), packTypes("2.4.1", read("examples/bad/tides.d.ts"))], folder);

  const { output } = npmStep(["ls", "tides", "@types/tides", "typescript"], folder);
  expect(output).toContain("@types/tides@2.4.1");
  expect(output).toContain(" tides@3.0.0");
  expect(run(tsc7, [], folder).status).toBe(0);

  npmStep(["install", packTypes("3.0.2", read("examples/good/tides.d.ts"))], folder);
  expect(errorCodes(run(tsc7, [], folder))).toEqual(["TS2339"]);
});

const STATION = "export class Station { private id; }";

/** An application with 3.0.2 of the types, and a charts package that wants its own version. */
function withCharts(wanted: string) {
  const charts = scratch({
    "package.json": {
      name: "charts",
      version: "1.0.0",
      dependencies: { "@types/tides": wanted },
    },
    "index.d.ts": 'import { Station } from "tides";\nexport function plot(at: Station): void;',
  });
  const manifest = {
    name: "app",
    dependencies: { charts: pack(charts), "@types/tides": packTypes("3.0.2", STATION) },
  };
  const folder = strictProject({
    "package.json": manifest,
    "app.ts":
      'import { plot } from "charts";\nimport { Station } from "tides";\nplot(new Station());',
  });
  npmStep(["install"], folder);
  return { folder, manifest };
}

test("npm explain names who wants the second copy, and the override removes it", () => {
  const { folder, manifest } = withCharts(packTypes("2.4.1", STATION));
  const { output } = run(tsc7, ["--skipLibCheck"], folder);
  expect(output).toContain("Types have separate declarations of a private property");
  expect(output).toContain("node_modules/charts/node_modules/@types/tides");
  expect(npmStep(["explain", "@types/tides"], folder).output).toMatch(
    /@types\/tides@2\.4\.1[^]*from charts@1\.0\.0/,
  );

  expect(read("SKILL.md")).toContain('"overrides": { "@types/tides": "$@types/tides" }');
  const overrides = { "@types/tides": "$@types/tides" };
  writeFiles(folder, { "package.json": { ...manifest, overrides } });
  npmStep(["update", "@types/tides"], folder);
  expect(run(tsc7, [], folder)).toMatchObject({ status: 0, output: "" });
});

test("npm dedupe removes a second copy whose range overlaps", () => {
  const { folder } = withCharts("^3.0.0");
  const nested = "node_modules/charts/node_modules/@types/tides";
  writeFiles(folder, {
    [`${nested}/package.json`]: { name: "@types/tides", version: "3.0.0" },
    [`${nested}/index.d.ts`]: STATION,
  });
  expect(errorCodes(run(tsc7, [], folder))).toEqual(["TS2345"]);
  npmStep(["dedupe"], folder);
  expect(run(tsc7, [], folder)).toMatchObject({ status: 0, output: "" });
});

test("in a workspace the override needs the root's dependency, and then npm update", () => {
  const { manifest } = withCharts(packTypes("2.4.1", STATION));
  const root = { private: true, workspaces: ["app"] };
  const folder = scratch({ "package.json": root, "app/package.json": manifest });
  const copiesAfter = (fields: object, ...command: string[]) => {
    writeFiles(folder, { "package.json": { ...root, ...fields } });
    npmStep(command, folder);
    return globSync("**/@types/tides/package.json", { cwd: folder, followSymbolicLinks: false })
      .length;
  };
  const overrides = { "@types/tides": "$@types/tides" };
  const devDependencies = { "@types/tides": manifest.dependencies["@types/tides"] };
  expect(copiesAfter({}, "install")).toBe(2);
  expect(copiesAfter({ overrides }, "update", "@types/tides")).toBe(2);
  expect(copiesAfter({ overrides, devDependencies }, "install")).toBe(2);
  expect(copiesAfter({ overrides, devDependencies }, "update", "@types/tides")).toBe(1);
});
