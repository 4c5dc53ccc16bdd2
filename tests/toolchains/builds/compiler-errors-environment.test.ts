// The causes that lie in the options, or in the types of Node, React, Express and Vite.
import { expect, test } from "vitest";
import { app, config, fixedBy, refused } from "../../support/error-causes.ts";
import { messageChecker } from "../../support/error-pages.ts";
import { linkPackages, writeFiles } from "../../support/scratch.ts";
import { errorCodes, run, tsc5, tsc6, tsc7 } from "../../support/tools.ts";

const SKILL = "compiler-errors";
const lib = ["es2023"];
const withNode = config({ lib, types: ["node"] });
const NODE = 'import { readFileSync } from "node:fs";\nprocess.exit();\nrequire("./a");';

test("TS2591: Node's types are not installed, or not listed", () => {
  const folder = app(NODE, config({ types: undefined }));
  refused(folder, ["TS2307", "TS2580"], tsc5);
  refused(folder, ["TS2591"], tsc6);
  writeFiles(folder, withNode);
  expect(errorCodes(run(tsc7, [], folder))).toContain("TS2688");

  linkPackages(folder, ["@types/node"]);
  writeFiles(folder, config({ lib, types: undefined }));
  const title = "TS2591: Node's types are not loaded";
  expect(messageChecker(SKILL, "TS2591")(title, refused(folder, ["TS2591"]))).toEqual([]);
  fixedBy(folder, withNode);

  writeFiles(folder, {
    "tsconfig.test.json": { extends: "./tsconfig.json", compilerOptions: { types: [] } },
  });
  expect(errorCodes(run(tsc7, ["-p", "tsconfig.test.json"], folder))).toEqual(["TS2591"]);
});

test("TS2304: the globals of Node, a browser and a test runner", () => {
  const server = "__dirname; setTimeout; fetch; URL; console; expect; vi; describe; it; test;";
  const folder = app(`${server} jest; window; HTMLElement; document;`);
  const output = refused(folder, ["TS2304", "TS2584", "TS2593"]);
  const named = (code: string) => output.match(new RegExp(`(?<=${code}: .* name ')\\w+`, "g"));
  expect(named("TS2304")?.join(" ")).toBe(
    "__dirname setTimeout fetch URL expect vi jest window HTMLElement",
  );
  expect(named("TS2584")).toEqual(["console", "document"]);
  expect(named("TS2593")).toEqual(["describe", "it", "test"]);

  linkPackages(folder, ["@types/node", "vitest"]);
  fixedBy(folder, { "app.ts": server, ...config({ lib, types: ["node", "vitest/globals"] }) });
});

test("TS2304: a package uses a name from a newer lib", () => {
  const folder = app('import { handle } from "files";\nhandle.anything;', {
    "node_modules/files/index.d.ts": "export const handle: Disposable;",
  });
  expect(errorCodes(run(tsc7, ["--skipLibCheck", "false"], folder))).toEqual(["TS2304"]);
  fixedBy(folder);
  writeFiles(folder, config({ lib: ["es2023", "esnext.disposable"] }));
  refused(folder, ["TS2339"]);
});

test("TS2322, TS18046, TS2345: a timer, a fetched body and a route parameter", () => {
  const code = (timer: string, request: string) => `import type { Request } from "express";
const timer: ${timer} = setTimeout(() => {});
const show = (req: ${request}) => parseInt(req.params.id);
const body = await (await fetch("/")).json();`;
  const folder = app(`${code("number", "Request")}\nbody.total;`, withNode);
  linkPackages(folder, ["@types/node", "@types/express"]);
  const output = refused(folder, ["TS18046", "TS2322", "TS2345"]);
  expect(output).toContain("Type 'Timeout' is not assignable to type 'number'");
  const heading = "An Express 5 route parameter may be an array";
  expect(messageChecker(SKILL, "TS2345")(heading, output)).toEqual([]);
  fixedBy(folder, { "app.ts": code("ReturnType<typeof setTimeout>", "Request<{ id: string }>") });
});

test("TS18046: a fetched body is any when lib is not set", () => {
  const folder = app('export const total = (await (await fetch("/")).json()).total;', withNode);
  linkPackages(folder, ["@types/node"]);
  refused(folder, ["TS2571"]);
  fixedBy(folder, config({ lib: undefined, types: ["node"] }));
});

test("TS2322, TS2339, TS2345, TS2554, TS7006: React's props and hooks", () => {
  const imports = 'import { useRef, useState, type ChangeEvent } from "react";';
  const folder = app("", {
    ...config({ lib: [...lib, "dom"], jsx: "react-jsx" }),
    "view.tsx": `${imports}
function Badge(label: string) { return <b>{label}</b>; }
<Badge label="New" />;
const [tags] = useState([]);
tags.push("a");
tags.map((tag) => tag.length);
useRef<number>();
const onChange = (event) => event.target.value;`,
  });
  linkPackages(folder, ["@types/react"]);
  refused(folder, ["TS2322", "TS2339", "TS2345", "TS2554", "TS7006"]);
  const view = (props: string) => `${imports}
function Badge(${props}) { return <b />; }
<Badge label="New" />;
const [tags] = useState<string[]>([]);
tags.push("a");
useRef<number | undefined>(undefined);
const onChange = (event: ChangeEvent<HTMLInputElement>) => event.target.value;
<input onChange={onChange} />;`;
  writeFiles(folder, { "view.tsx": view("") });
  expect(refused(folder, ["TS2322"])).toContain("to type 'IntrinsicAttributes");
  fixedBy(folder, { "view.tsx": view("{ label }: { label: string }") });
});

test("TS2339, TS2307, TS2769: what Vite and Vitest add", () => {
  const code = (from: string) => `import { defineConfig } from "${from}";
import logo from "./logo.png";
import.meta.env.MODE;
defineConfig({ test: {} });`;
  const folder = app(code("vite"), config({ lib }));
  linkPackages(folder, ["vite", "vitest"]);
  const output = refused(folder, ["TS2307", "TS2339", "TS2769"]);
  expect(output).toContain("may only specify known properties, and 'test' does not exist");
  fixedBy(folder, { "app.ts": code("vitest/config"), ...config({ lib, types: ["vite/client"] }) });
});

test("TS2375, TS2379, TS2412: undefined in an exact optional property", () => {
  const code = (type: string) => `type Tag = { note?: ${type} };
declare const note: string | undefined;
declare function save(tag: Tag): void;
const tag: Tag = { note };
save({ note });
tag.note = note;`;
  const folder = app(code("string"), config({ exactOptionalPropertyTypes: true }));
  refused(folder, ["TS2375", "TS2379", "TS2412"]);
  fixedBy(folder, { "app.ts": code("string | undefined") });
});

test("TS2459, TS2613: a name that is not exported in that way", () => {
  const folder = app('import { rate } from "./tax";\nimport vat from "./tax";', {
    "tax.ts": "const rate = 0.2;\nexport const vat = rate;",
  });
  refused(folder, ["TS2459", "TS2613"]);
  fixedBy(folder, {
    "tax.ts": "export default function vat() {}",
    "index.ts": 'export { default as vat } from "./tax";',
    "app.ts": 'import { vat } from "./index";',
  });
});
