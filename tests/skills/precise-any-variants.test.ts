import { expect, test } from "vitest";
import { linkPackages, scratch, writeFiles } from "../support/scratch.ts";
import { errorCodes, run, tsc7 } from "../support/tools.ts";

const spinnerWith = (parameter: string) => ({
  "spinner.tsx": `const Spinner = (${parameter}) => null;
    export const spinners = [<Spinner />, <Spinner key="a" />];`,
});

// Proves: A React component whose props type is `Record<string, never>` refuses React's `key` attribute. Declare that component with no parameter.
test("a component takes a key with no parameter, but not with an empty Record", () => {
  const compilerOptions = { strict: true, jsx: "react-jsx", skipLibCheck: true, noEmit: true };
  const folder = scratch({
    "tsconfig.json": { compilerOptions },
    ...spinnerWith("props: Record<string, never>"),
  });
  linkPackages(folder, ["@types/react"]);
  const refused = run(tsc7, [], folder);
  expect(errorCodes(refused)).toEqual(["TS2322"]);
  expect(refused.output).toContain("{ key: string; }");

  writeFiles(folder, spinnerWith(""));
  expect(run(tsc7, [], folder).status).toBe(0);
});
