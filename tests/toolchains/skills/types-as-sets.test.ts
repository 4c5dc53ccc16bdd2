import { expect, test } from "vitest";
import { scratch } from "../../support/scratch.ts";
import { strictProject } from "../../support/strict-project.ts";
import { run, tsc7 } from "../../support/tools.ts";

// Proves: When the target is a union of object types, the last line can be about the wrong member too. Assign the value to a variable of the member that you meant.
test("an error against a union ends on the wrong member, and a variable gets the real cause", () => {
  const folder = scratch({
    "tsconfig.json": { compilerOptions: { strict: true, lib: ["es5"], noEmit: true } },
    "send.ts": `
      interface Email { address: string; tries: number }
      interface Push { device: string; tries: number }
      declare const draft: { adress: string; tries: number };
      export const either: Email | Push = draft;
      export const intended: Email = draft;`,
  });
  const [union, member] = run(tsc7, [], folder)
    .output.trim()
    .split(/\n(?=send\.ts)/);
  expect(union).toMatch(/Property 'device' is missing.*required in type 'Push'\.$/);
  expect(member).toMatch(/Property 'address' is missing.*required in type 'Email'\.$/);
});

// Proves: React's event props, such as `onClick`, are an exception: a handler may accept more events or fewer.
test("onClick accepts a handler for fewer events, which a plain callback type refuses", () => {
  const source = `
    import type { ComponentProps, MouseEvent, SyntheticEvent } from "react";
    type OnClick = ComponentProps<"span">["onClick"];
    const onButton = (event: MouseEvent<HTMLButtonElement>) => event.currentTarget.disabled;
    export const fewer: OnClick = onButton;
    export const more: OnClick = (event: SyntheticEvent) => event.type;
    export const plain: (event: MouseEvent<HTMLSpanElement>) => void = onButton;`;
  const folder = strictProject({ "main.ts": source }, ["@types/react"]);
  const { output } = run(tsc7, ["--lib", "es2023,dom"], folder);
  expect(output.match(/TS\d+/g)).toEqual(["TS2322"]);
  expect(output).toContain("main.ts(7,");
});
