import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { linkPackages, scratch } from "../support/scratch.ts";
import { shippedCommand } from "../support/shipped.ts";
import { repository, run } from "../support/tools.ts";

const example = (file: string) =>
  readFileSync(join(repository, "skills/hide-unsafe-assertions/examples", file), "utf8").replace(
    "/* eslint-disable */\n",
    "",
  );

const CAST = 'export const count = JSON.parse("1") as number;';
const WRONG = 'export const count: number = "1";';

// Proves: As a reason, `verify` does not accept a plain comment, a directive with no `-- why`, or a directive for an unrelated rule such as `no-console`. It also fails `@ts-ignore`, and a `@ts-expect-error` followed by nothing but an error code. `as const` and `satisfies` need no reason.
test("verify accepts the two forms of a reason, and no lookalike", async () => {
  const accepted = {
    "good.ts": example("good.ts"),
    "good-reasons.ts": example("good-reasons.ts"),
    "eslint.ts": `// eslint-disable-next-line @typescript-eslint/no-unsafe-type-assertion -- a literal\n${CAST}`,
    "wrapped-cast.ts": `// oxlint-disable-next-line typescript/no-unsafe-type-assertion -- a literal\n${CAST.replace('"1"', '\n"1",\n')}`,
    "wrapped-non-null.ts":
      "export const one = [1]\n// oxlint-disable-next-line typescript/no-non-null-assertion -- a literal\n.at(0)!;",
    "harmless.ts": "export const sizes = [1] as const satisfies readonly number[];",
  };
  const failed = {
    "code-only.ts": `// @ts-expect-error TS2322\n${WRONG}`,
    "comment.ts": `// Safe, because the text is a literal.\n${CAST}`,
    "ignore.ts": `// @ts-ignore the types are wrong\n${WRONG}`,
    "no-why.ts": `// oxlint-disable-next-line typescript/no-unsafe-type-assertion\n${CAST}`,
    "unrelated.ts": `// oxlint-disable-next-line no-console -- a literal\n${CAST}`,
  };
  const compilerOptions = { strict: true, noEmit: true, moduleDetection: "force" };
  const folder = scratch({
    "package.json": { scripts: { typecheck: "tsc" } },
    "tsconfig.json": { compilerOptions },
    ...accepted,
    ...failed,
  });
  linkPackages(folder, ["typescript"]);

  const { status, stdout } = run(await shippedCommand("verify"), ["--all", "--json"], folder);
  expect(JSON.parse(stdout)).toMatchObject({
    findings: Object.keys(failed).map((file) => ({ file })),
  });
  expect(status).toBe(1);
});
