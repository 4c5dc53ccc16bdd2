import { expect, test } from "vitest";
import { copyExamples, linkPackages, writeFiles } from "../support/scratch.ts";
import { run, tsc7, tsx } from "../support/tools.ts";

const HEAD = `import { forwardRef, useRef, useState } from "react";
import type * as React from "react";
`;

/** Each mistake that the skill names, with a piece of its error. */
const REFUSED = {
  "const Tag: React.FC<{ id: string }> = () => null; <Tag id=''>new</Tag>;":
    "Property 'children' does not exist on type 'IntrinsicAttributes &",
  "const Tag = forwardRef<HTMLElement, { id: string }>(() => null); <Tag id=''>new</Tag>;":
    "Property 'children' does not exist on type 'IntrinsicAttributes &",
  "const Tag = (_: { children: React.ReactElement }) => null; <Tag>new</Tag>;": "TS2747",
  "const Pick = forwardRef(<T,>(_: { of: T; by: (item: T) => void }) => null); <Pick of='' by={(item) => item.length} />;":
    "'item' is of type 'unknown'",
  "const props: React.HTMLAttributes<HTMLButtonElement> = { disabled: true };": "TS2353",
  "interface Props extends React.ComponentProps<'input'> { size: 'small' }": "TS2430",
  "<button onClick={(event: MouseEvent) => {}} />;": "TS2322",
  "<button onClick={(event) => event.target.value} />;":
    "Property 'value' does not exist on type 'EventTarget'",
  "useState([])[1](['Dal']);": "not assignable to type 'never'",
  "useRef<number>();": "TS2554",
  "let row: JSX.Element;": "TS2503",
  "let link: unknown; <a ref={(element) => (link = element)} />;": "TS2322",
};

const ACCEPTED = `
  interface Props extends React.ComponentPropsWithoutRef<"button"> { tone: string }
  const Save = forwardRef<HTMLButtonElement, Props>(({ tone, ...rest }, ref) => <button ref={ref} {...rest} />);
  const extra = { unheardOf: 1 };
  const row: React.JSX.Element = <Save tone="" {...extra} un-heard="of" onClick={(event) => event.currentTarget.value}>Save</Save>;
  interface Sized extends Omit<React.ComponentProps<"input">, "size"> { size: "small" }
  let link: unknown;
  <a ref={(element) => { link = element; }} />;
  useState<string[]>([])[1](["Dal"]);`;

function examples(): string {
  const folder = copyExamples("react-component-types");
  linkPackages(folder, ["react", "react-dom", "@types/react", "@types/react-dom"]);
  return folder;
}

test("the examples and the advice compile against the installed @types/react", () => {
  const folder = examples();
  writeFiles(folder, { "advice.tsx": HEAD + ACCEPTED });
  expect(run(tsc7, [], folder).output).toBe("");
});

test("each mistake gets the error that the skill names", () => {
  const folder = examples();
  const cases = Object.entries(REFUSED);
  writeFiles(folder, Object.fromEntries(cases.map(([code], i) => [`case${i}.tsx`, HEAD + code])));
  const errors = run(tsc7, [], folder).output.split(/^(?=\S)/m);
  for (const [i, [code, message]] of cases.entries()) {
    const own = errors.filter((error) => error.startsWith(`case${i}.tsx`));
    expect(own, code).toEqual([expect.stringContaining(message)]);
  }
});

test("React 19 passes ref to a component among its other props", () => {
  const folder = examples();
  writeFiles(folder, {
    "main.tsx": `import { renderToStaticMarkup } from "react-dom/server";
      const Keys = ({ tone, ...rest }) => Object.keys(rest).join();
      console.log(renderToStaticMarkup(<Keys tone="bold" ref={() => {}} />));`,
  });
  expect(run(tsx, ["main.tsx"], folder).stdout).toBe("ref\n");
});
