// The causes whose fix lies in another package, or in a Node release.
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { app, config, fixedBy, refused } from "../../support/error-causes.ts";
import { node, npm, run, tsc7, type Tool } from "../../support/tools.ts";

function install(folder: string, ...packages: string[]): void {
  const flags = ["--no-audit", "--ignore-scripts", "--legacy-peer-deps"];
  const { status, output } = run(npm, ["install", ...flags, ...packages], folder);
  expect(status, output).toBe(0);
}

test("TS2307: vue-tsc finds a .vue file on TypeScript 6, and crashes on 7", () => {
  const folder = app('export { default } from "./Badge.vue";', {
    ...config({ lib: ["es2022", "dom"] }),
    "Badge.vue": '<script setup lang="ts">defineProps<{ count: number }>();</script>',
  });
  const vueTsc: Tool = [...node, join(folder, "node_modules/vue-tsc/bin/vue-tsc.js")];
  install(folder, "vue@3", "vue-tsc@3.4", "typescript@6.0");
  refused(folder, ["TS2307"]);
  fixedBy(folder, {}, vueTsc);
  install(folder, "typescript@7.1");
  expect(run(vueTsc, [], folder).output).toContain("ERR_PACKAGE_PATH_NOT_EXPORTED");
});

test("TS2304: Jest's globals load once types lists them", () => {
  const folder = app('test("mocks", () => void expect(jest.fn()));');
  install(folder, "@types/jest@30");
  refused(folder, ["TS2304", "TS2593"]);
  fixedBy(folder, config({ lib: ["es2022"], types: ["jest"] }));
});

// Jest runs each test file in such a context.
test("TS18046: in a vm context, Node's errors fail instanceof Error", async () => {
  const error = await readFile("absent").catch((caught: unknown) => caught);
  const passes = (check: string): unknown => runInNewContext(check, { error });
  expect(passes("error instanceof Error")).toBe(false);
  expect(passes('typeof error === "object" && error !== null && "code" in error')).toBe(true);
});

test("TS2564: ! hides Sequelize's getter, and declare does not", () => {
  const source = `import { DataTypes, Model, Sequelize } from "sequelize";
    class Author extends Model { name!: string; declare country: string; }
    const sequelize = new Sequelize({ dialect: "postgres" });
    Author.init({ name: DataTypes.TEXT, country: DataTypes.TEXT }, { sequelize });
    const author = Author.build({ name: "Sei", country: "JP" });
    console.log(author.name, author.country);`;
  const folder = app(source, config({ target: "es2022", lib: ["es2022", "dom"], noEmit: false }));
  install(folder, "sequelize@6", "pg@8");
  expect(run(tsc7, [], folder).output).toBe("");
  expect(run(node, ["app.js"], folder).stdout).toBe("undefined JP\n");
});
