import { expect, test } from "vitest";
import { linkPackages, scratch } from "../../support/scratch.ts";
import { run, tsc7 } from "../../support/tools.ts";

// Proves: Vue's `reactive(["heat", "cool"])` widens the array too. Put `as const` on the array inside that call.
test("reactive widens an array that lacks as const", () => {
  const folder = scratch({
    "main.ts": `import { reactive } from "vue";
      declare function dial<M extends string>(modes: readonly M[], initial: NoInfer<M>): void;
      dial(reactive(["heat", "cool"]), "heta");
      dial(reactive(["heat", "cool"] as const), "heta");`,
  });
  linkPackages(folder, ["vue"]);
  const { output } = run(tsc7, ["--noEmit", "--skipLibCheck", "main.ts"], folder);
  expect(output).toMatch(/^main\.ts\(4,.*TS2345.*\n$/);
});
