import { cpSync } from "node:fs";
import { join } from "node:path";
import { Readable } from "node:stream";
import { beforeAll, describe, expect, test } from "vitest";
import { messageChecker } from "../../support/error-pages.ts";
import {
  installLibraries,
  libraries,
  libraryProject,
  withVersions,
} from "../../support/libraries.ts";
import { errorsAt, libraryExamples } from "../../support/library-examples.ts";
import { scratch, writeFiles, type Files } from "../../support/scratch.ts";
import { node, repository, run, tsc7 } from "../../support/tools.ts";

// The cases that need other versions, other options or a run. The folder of this name has the rest.

const compile = (files: Files, options = {}) =>
  run(tsc7, [], libraryProject(files, { lib: ["es2023"], types: [], ...options })).output;
const execute = (script: string) =>
  run(node, ["main.js"], libraryProject({ "main.js": script })).output;
const missing = (page: string, heading: string, output: string) =>
  messageChecker("library-type-changes", page)(heading, output);

beforeAll(installLibraries);

// Proves: If a type is not assignable to another of the same name, two copies of the library's types may be in use. Remove all but one copy instead of changing your code (`three-versions-types`).
test("a component typed by another major of @types/react is refused", () => {
  const files = (types: string) => ({
    "card.d.ts": `import type { FC, ReactNode } from "${types}";
      export const Card: FC<{ children?: ReactNode }>;`,
    "app.tsx": `import type { ReactNode } from "react";
      import { Card } from "./card";
      export const page = (body: ReactNode) => <Card>{body}</Card>;`,
  });
  const appOn18 = withVersions({ react: "@types/react-18", "react-19": "@types/react" });
  const output = compile(files("react-19"), appOn18) + compile(files("react-18"));
  expect(missing("react", "Two copies of the types", output)).toEqual([]);
  expect(output).toMatch(/ReactNode' is not assignable to type '.*ReactNode'/);
  expect(compile(files("react"))).toBe("");
});

test("React 18 reads tags from the global JSX namespace, and 19 does not", () => {
  const files = {
    "app.tsx": `declare global { namespace JSX { interface IntrinsicElements { "old-map": {} } } }
      export const map = <old-map />;`,
  };
  expect(compile(files, withVersions({ react: "@types/react-18" }))).toBe("");
  expect(missing("react", "A custom element is not known", compile(files))).toEqual([]);
});

test("an array default in the parameter repeats an effect, and a constant does not", () => {
  const effectsWith = (fallback: string) => {
    const script = `import { GlobalRegistrator } from "@happy-dom/global-registrator";
      import { act, createElement, useEffect, useState } from "react";
      GlobalRegistrator.register();
      globalThis.IS_REACT_ACT_ENVIRONMENT = true;
      const { createRoot } = await import("react-dom/client");
      const NO_TAGS = [];
      let effects = 0;
      function Tags({ tags = ${fallback} }) {
        const [sorted, setSorted] = useState([]);
        useEffect(() => { if (++effects < 20) setSorted(tags.toSorted()); }, [tags]);
        return sorted;
      }
      await act(async () => createRoot(document.createElement("div")).render(createElement(Tags)));
      process.stdout.write(String(effects), () => process.exit());`;
    return run(node, ["--input-type=module", "-e", script], repository).output;
  };
  expect(["[]", "NO_TAGS"].map(effectsWith)).toEqual(["20", "1"]);
});

describe("Express", () => {
  test("brackets in a query need the extended parser, and listen's callback gets the error", () => {
    const script = `import express from "express";
      const app = express().get("/", (req, res) => res.json(req.query));
      const server = app.listen(0, "127.0.0.1", async () => {
        const { port } = server.address();
        const ask = async () => (await fetch("http://127.0.0.1:" + port + "/?ids[]=1")).text();
        console.log(await ask());
        app.set("query parser", "extended");
        console.log(await ask());
        express().listen(port, "127.0.0.1", (error) => {
          console.log(error.code);
          server.close();
        });
      });`;
    const { output } = run(node, ["--input-type=module", "-e", script], repository);
    expect(output).toBe('{"ids[]":"1"}\n{"ids":["1"]}\nEADDRINUSE\n');
  });

  test("the first types for 5 refuse a handler that returns the response", () => {
    const files = {
      "app.ts": `import express, { type RequestHandler } from "express";
        express().get("/", (req, res) => res.json(1));
        const handler: RequestHandler = async (req, res) => res.json(1);`,
    };
    const early = withVersions({ "express-serve-static-core": "express-core-5.0.0" });
    const output = compile(files, early);
    expect(missing("express", "A handler returns the response", output), output).toEqual([]);
    expect(compile(files)).toBe("");
  });

  test("a middleware typed for 5 is refused by an app typed for 4", () => {
    const files = (types: string) => ({
      "app.ts": `import express from "${types}";
        declare const compression: import("express").RequestHandler;
        express().use(compression);`,
    });
    const output = compile(files("express-4"));
    expect(missing("express", "The types of 4 and 5 are mixed", output), output).toEqual([]);
    expect(compile(files("express"))).toBe("");
  });

  // Proves: In Express 5, `req.body` is `undefined` when no parser has read the request. Its type is `any`, so destructuring it compiles and then throws. That happens even with `express.json()` if the request has no JSON, so check the body before you read it.
  test("an unread body is undefined", () => {
    const app = `import express from "express";
      const app = express().use(express.json()).post("/", (req, res) => {
        const { name } = req.body;
        res.json(name);
      });`;
    const request = `app.use((error, req, res, next) => res.end(console.log(error.message)));
      const server = app.listen(0, "127.0.0.1", async () => {
        await fetch("http://127.0.0.1:" + server.address().port, { method: "POST" });
        server.close();
      });`;
    expect(compile({ "app.ts": app })).toBe("");
    const { output } = run(node, ["--input-type=module", "-e", app + request], repository);
    expect(output).toContain("Cannot destructure property 'name' of 'req.body' as it is undefined");
  });
});

describe("Zod", () => {
  test("two minors of 4 do not mix", () => {
    const files = (zod: string) => ({
      "app.ts": `import { z } from "zod";
        declare function validate(schema: import("${zod}/v4/core").$ZodType): void;
        validate(z.string());`,
    });
    const output = compile(files("zod-4.1"));
    expect(missing("zod", "Two copies of Zod 4", output), output).toEqual([]);
    expect(compile(files("zod"))).toBe("");
  });

  test("a package typed for 3 takes a schema from zod/v3", () => {
    const files = (packageZod: string, appZod: string) => ({
      "app.ts": `import { z } from "${appZod}";
        declare function validate(schema: import("${packageZod}").ZodTypeAny): void;
        validate(z.object({ name: z.string() }));`,
    });
    const output = compile(files("zod-3", "zod"));
    expect(missing("zod", "A package expects a Zod 3 schema", output)).toEqual([]);
    expect(compile(files("zod/v3", "zod/v3"))).toBe("");
  });

  test("a package with its own Zod 3 takes a schema from that version, and not from zod/v3", () => {
    const folder = scratch({
      "tsconfig.json": {
        compilerOptions: { module: "preserve", noEmit: true, skipLibCheck: true },
      },
      "node_modules/old/index.d.ts": `import type { ZodTypeAny } from "zod";
        export function validate(schema: ZodTypeAny): void;`,
    });
    const copies = { zod: "zod", zod3: "zod-3", "old/node_modules/zod": "zod-3" };
    for (const [to, from] of Object.entries(copies))
      cpSync(join(libraries, "node_modules", from), join(folder, "node_modules", to), {
        recursive: true,
      });
    const statusWith = (zod: string) => {
      writeFiles(folder, {
        "app.ts": `import { z } from "${zod}";
          import { validate } from "old";
          validate(z.object({ name: z.string() }));`,
      });
      return run(tsc7, [], folder).status;
    };
    expect(statusWith("zod/v3")).not.toBe(0);
    expect(statusWith("zod3")).toBe(0);
  });

  test("resolvers 3 rejects with Zod 4's error, and the current one reports it", () => {
    const validate = (resolvers: string) =>
      execute(`import { zodResolver } from "${resolvers}/zod";
        import { z } from "zod";
        await zodResolver(z.object({ name: z.string() }))({}, undefined, { fields: {} }).then(
          ({ errors }) => console.log(Object.keys(errors).join()),
          (error) => console.log(error.name),
        );`);
    expect(validate("resolvers-3")).toBe("ZodError\n");
    expect(validate("@hookform/resolvers")).toBe("name\n");
  });
});

describe("Drizzle", () => {
  const table = `import { drizzle } from "drizzle-orm/pg-proxy";
    import { numeric, pgTable, text } from "drizzle-orm/pg-core";
    export const bikes = pgTable("bikes", { model: text().notNull(), price: numeric() });
    export const db = drizzle(async () => ({ rows: [] }));`;

  test("an annotated row shows the mistake that the overloads hide", () => {
    const output = compile({
      "call.ts": `${table} db.insert(bikes).values({ model: "Tourer", price: 450 });`,
      "row.ts": `${table} const row: typeof bikes.$inferInsert = { model: "Tourer", price: 450 };`,
    });
    expect(errorsAt(output, /^call/)).toMatch(/TS2769.*The last overload.*'model' does not exist/s);
    expect(errorsAt(output, /^row/)).toContain("Type 'number' is not assignable to type 'string'");
  });

  test("optional columns need strictNullChecks in 0.33", () => {
    const files = (drizzle: string) => ({
      "app.ts": `import { numeric, pgTable, text } from "${drizzle}/pg-core";
        const bikes = pgTable("bikes", { model: text("model").notNull(), price: numeric("price") });
        const row: typeof bikes.$inferInsert = { model: "Tourer", price: "450" };`,
    });
    const output = compile(files("drizzle-0.33"), { strict: false });
    const heading = "Optional columns are missing from an insert's type";
    expect(missing("drizzle", heading, output), output).toEqual([]);
    expect(compile(files("drizzle-0.33"))).toBe("");
    expect(compile(files("drizzle-orm"), { strict: false })).toBe("");
  });

  test("an ES module and a CommonJS one get separate declarations", () => {
    const files = (operators: string) => ({
      "schema.cts": `${table} export { sql } from "drizzle-orm";`,
      "app.mts": `import { sql } from "${operators}";
        import { bikes, db } from "./schema.cjs";
        db.select().from(bikes).where(sql\`price > 1\`);`,
    });
    const output = compile(files("drizzle-orm"), { module: "nodenext" });
    expect(missing("drizzle", "Two copies of Drizzle", output), output).toEqual([]);
    expect(compile(files("./schema.cjs"), { module: "nodenext" })).toBe("");
  });

  test("a second where replaces the first, and undefined is no condition", () => {
    const output = execute(`${table}
      import { eq } from "drizzle-orm";
      const query = db.select().from(bikes).$dynamic().where(eq(bikes.model, "a"));
      console.log(query.where(eq(bikes.price, "1")).toSQL().params.join());
      console.log(db.delete(bikes).where(undefined).toSQL().sql);`);
    expect(output).toBe('1\ndelete from "bikes"\n');
  });
});

test("a Mongoose hook that calls next throws", () => {
  const output = execute(`import { model, Schema } from "mongoose";
    const schema = new Schema({}).pre("save", (next) => next());
    await new (model("Pet", schema))().save().catch(({ message }) => console.log(message));
    process.exit();`);
  expect(output).toBe("next is not a function\n");
});

test("TypeORM 0.3 drops an undefined condition, and 1 throws", () => {
  const query = (typeorm: string) =>
    execute(`import { DataSource, EntitySchema } from "${typeorm}";
      const loan = new EntitySchema({ name: "Loan", columns: { id: { type: "int", primary: true } } });
      const source = new DataSource({ type: "postgres", driver: {}, entities: [loan] });
      await source.buildMetadatas();
      const builder = source.getRepository(loan).createQueryBuilder();
      console.log(builder.setFindOptions({ where: { id: undefined } }).getSql());`);
  expect(query("typeorm-0")).toMatch(/^SELECT .* FROM "loan" "Loan"\n$/);
  expect(missing("typeorm", "An undefined condition throws", query("typeorm"))).toEqual([]);
});

describe("@types/node", () => {
  test("it is loaded only when types names it", () => {
    const files = { "app.ts": "process.exit();" };
    const output = compile(files, { types: undefined });
    expect(missing("node", "process and node: imports are not found", output)).toEqual([]);
    expect(compile(files, { types: ["node"] })).toBe("");
  });

  test("without the DOM's library there is one ReadableStream", () => {
    const streams = libraryExamples("node").find(({ heading }) => heading.includes("DOM"));
    expect(streams).toBeDefined();
    expect(compile({ ...streams?.files }, { types: ["node"] })).toBe("");
  });
});

test("Readable.from gives Buffers only outside object mode", async () => {
  const textOf = async (objectMode?: false) => {
    const { body } = new Response("hi");
    const stream = Readable.from(body ?? [], objectMode === false ? { objectMode } : {});
    return (await stream.toArray()).join("");
  };
  expect([await textOf(), await textOf(false)]).toEqual(["104,105", "hi"]);
});
