// The fixes of the pages for data libraries, followed in code next to their examples.
import { beforeAll, expect, test } from "vitest";
import { installLibraries, libraryProject } from "../../../support/libraries.ts";
import { libraryExamples } from "../../../support/library-examples.ts";
import { errorCodes, node, run, tsc7, tsx } from "../../../support/tools.ts";

const codes = (source: string, files = {}) =>
  errorCodes(run(tsc7, [], libraryProject({ "app.ts": source, ...files })));

beforeAll(installLibraries);

test("Drizzle: NodePgDatabase accepts a transaction, and typeof db does not", () => {
  const source = (
    type: string,
  ) => `import { drizzle, type NodePgDatabase } from "drizzle-orm/node-postgres";
    import { pgTable, serial } from "drizzle-orm/pg-core";
    const schema = { bikes: pgTable("bikes", { id: serial() }) };
    const db = drizzle("", { schema });
    const list = (from: ${type}) => from.query.bikes.findMany();
    await list(db);
    await db.transaction((tx) => list(tx));`;
  expect(codes(source("typeof db"))).toEqual(["TS2345"]);
  expect(codes(source("NodePgDatabase<typeof schema>"))).toEqual([]);
});

test("Drizzle: with compiles and throws unless the schema has the relations", () => {
  const source = (schema: string) => `import { relations } from "drizzle-orm";
    import { integer, pgTable } from "drizzle-orm/pg-core";
    import { drizzle } from "drizzle-orm/pg-proxy";
    const owners = pgTable("owners", { id: integer() });
    const bikes = pgTable("bikes", { ownerId: integer() });
    const links = relations(bikes, ({ one }) => ({
      owner: one(owners, { fields: [bikes.ownerId], references: [owners.id] }),
    }));
    const db = drizzle(async () => ({ rows: [] }), { schema: { ${schema} } });
    console.log(await db.query.bikes.findMany({ with: { owner: true } }));`;
  const execute = (schema: string) =>
    run(node, ["main.js"], libraryProject({ "main.js": source(schema) })).output;
  expect(codes(source("bikes, owners"))).toEqual([]);
  expect(execute("bikes, owners")).toContain("reading 'referencedTable'");
  expect(execute("bikes, owners, links")).toBe("[]\n");
});

test("Mongoose: the page's toJSON drops only __v, and needs no _id", () => {
  const example = libraryExamples("mongoose").find(({ heading }) => heading.includes("toJSON"));
  const script = `${example?.fixed?.text}
    const Stored = model("Stored", schema);
    const _id = "a".repeat(24);
    console.log(Object.keys(Stored.hydrate({ _id, name: "Moss", __v: 0 }).toJSON()).join());
    console.log(JSON.stringify(Stored.hydrate({ name: "Moss" }, { _id: 0 })));
    process.exit();`;
  const { output } = run(tsx, ["main.ts"], libraryProject({ "main.ts": script }));
  expect(output).toBe('_id,name\n{"name":"Moss"}\n');
});

test("Mongoose: a string stands for an id or a date, and not for a number", () => {
  const source = (filter: string) => `import type { Model, Types } from "mongoose";
    declare const Pets: Model<{ owner: Types.ObjectId; born: Date; age: number }>;
    declare const text: string;
    Pets.find({ ${filter} });
    Pets.create({ ${filter} });`;
  expect(codes(source("owner: text, born: text"))).toEqual([]);
  expect(codes(source("age: text"))).toEqual(["TS2769"]);
});

test("TanStack Query: a cursor that starts as undefined needs an annotation", () => {
  const source = (annotation: string) => `import { useInfiniteQuery } from "@tanstack/react-query";
    declare function load(cursor?: string): Promise<{ next?: string }>;
    useInfiniteQuery({
      queryKey: ["books"],
      queryFn: ({ pageParam }${annotation}) => load(pageParam),
      initialPageParam: undefined,
      getNextPageParam: (last) => last.next,
    });`;
  expect(codes(source(""))).toEqual(["TS2769"]);
  expect(codes(source(": { pageParam: string | undefined }"))).toEqual([]);
});

const client = `import { createTRPCReact } from "@trpc/react-query";
  import type { AppRouter } from "./dist/server";
  createTRPCReact<AppRouter>().seats.useQuery();`;

test("tRPC: a server built despite errors takes useQuery from the client", () => {
  const folder = libraryProject({
    "app.ts": client,
    "server.ts": `import { t } from "@/trpc";
      const router = t.router({ seats: t.procedure.query(() => 40) });
      export type AppRouter = typeof router;`,
    "server.json": { files: ["server.ts"], compilerOptions: { declaration: true, outDir: "dist" } },
  });
  expect(errorCodes(run(tsc7, ["-p", "server.json"], folder))).toEqual(["TS2307"]);
  expect(run(tsc7, [], folder).output).toMatch(/^app.*TS2339: Property 'useQuery'/m);
});

test("tRPC: a procedure typed any has no useQuery", () => {
  const server = `import { initTRPC } from "@trpc/server";
    declare const seats: any;
    const router = initTRPC.create().router({ seats });
    export type AppRouter = typeof router;`;
  expect(codes(client, { "dist/server.ts": server })).toEqual(["TS2339"]);
});

test("tRPC: a router that does not resolve leaves the calls unchecked", () => {
  const mistaken = `${client} createTRPCReact<AppRouter>().absent.useNothing();`;
  const aliased = { "dist/server.d.ts": 'export type { AppRouter } from "@/router";' };
  expect(codes(mistaken, aliased)).toEqual([]);
  expect(codes(mistaken)).toEqual(["TS2307"]);
});
