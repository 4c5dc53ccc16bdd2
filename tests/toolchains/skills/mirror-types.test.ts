import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { npmStep, pack } from "../../support/local-packages.ts";
import { copyExamples, linkPackages, writeFiles } from "../../support/scratch.ts";
import { strictProject } from "../../support/strict-project.ts";
import { errorCodes, run, tsc7 } from "../../support/tools.ts";

/** Publishes one example, and installs it in a project that has no @types and makes a wrong call. */
function publish(side: "bad" | "good") {
  const library = copyExamples("mirror-types");
  linkPackages(library, ["@types/express", "@types/node"]);
  writeFiles(library, {
    "package.json": {
      name: "sitemap",
      version: "1.0.0",
      exports: `./dist/${side}.js`,
      files: [`dist/${side}.*`],
    },
  });
  const emit = ["--noEmit", "false", "--declaration", "--outDir", "dist"];
  expect(run(tsc7, emit, library).output).toBe("");

  const consumer = strictProject({
    "package.json": { name: "app" },
    "main.ts": 'import { sendSitemap } from "sitemap";\nsendSitemap(404, []);',
  });
  npmStep(["install", pack(library)], consumer);
  return { consumer, declarations: readFileSync(join(library, `dist/${side}.d.ts`), "utf8") };
}

test("an imported type breaks a consumer that lacks it, or becomes any", () => {
  const { consumer, declarations } = publish("bad");
  expect(declarations).toContain('from "express"');
  expect(run(tsc7, [], consumer).output).toContain("TS2307: Cannot find module 'express'");
  expect(run(tsc7, ["--skipLibCheck"], consumer)).toMatchObject({ status: 0, output: "" });
});

test("a mirror checks the consumer's call with nothing else installed", () => {
  const { consumer, declarations } = publish("good");
  expect(declarations).not.toContain('"express"');
  expect(errorCodes(run(tsc7, [], consumer))).toEqual(["TS2345"]);
});

// Proves: Mirror an optional member as `url?: string | undefined`. Under `exactOptionalPropertyTypes`, a parameter with a plain `url?: string` refuses Node's request (TS2379).
test("an optional member of a mirror has to allow undefined", () => {
  const mirror = (type: string) => `import type { IncomingMessage } from "node:http";
    declare const request: IncomingMessage;
    declare function route(mirror: { url?: ${type} }): void;
    route(request);`;
  const folder = strictProject(
    { "plain.ts": mirror("string"), "wide.ts": mirror("string | undefined") },
    ["@types/node"],
  );
  const flags = ["--exactOptionalPropertyTypes", "--skipLibCheck", "--types", "node"];
  expect(run(tsc7, flags, folder).output.match(/^\w+\.ts|TS\d+/gm)).toEqual(["plain.ts", "TS2379"]);
});
