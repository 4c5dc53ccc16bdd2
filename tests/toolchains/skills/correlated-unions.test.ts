import { expect, test } from "vitest";
import { linkPackages, scratch } from "../../support/scratch.ts";
import { errorCodes, run, tsc7 } from "../../support/tools.ts";

// Proves: In a table of React components, annotate the one that you look up, or the compiler refuses its props: `const View: FC<{ data: MoveData[K] }> = views[move.kind]`.
test.each([
  ["const View", ["TS2322"]],
  ["const View: FC<{ data: MoveData[K] }>", []],
])("rendering %s gives %j", (declaration, expected) => {
  const folder = scratch({
    "tsconfig.json": { compilerOptions: { jsx: "react-jsx", noEmit: true, skipLibCheck: true } },
    "main.tsx": `import type { FC } from "react";
      interface MoveData { loot: { gold: number }; travel: { to: string } }
      type Kind = keyof MoveData;
      type Move<K extends Kind> = { [P in K]: { kind: P; data: MoveData[P] } }[K];
      declare const views: { [K in Kind]: FC<{ data: MoveData[K] }> };
      function show<K extends Kind>(move: Move<K>) {
        ${declaration} = views[move.kind];
        return <View data={move.data} />;
      }`,
  });
  linkPackages(folder, ["@types/react"]);
  expect(errorCodes(run(tsc7, [], folder))).toEqual(expected);
});
