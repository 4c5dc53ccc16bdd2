/* eslint-disable */
import { column, type Valid } from "./good/admin/columns.js";
import type { WikiPage } from "./good/model/index.js";

// Proves: `Valid` follows optional and nullable fields, and checks every member of a union of paths. It refuses an array index, as in `"tags.0.name"`, and a key that is declared as a number. To allow array indexes, start its definition with `` T extends readonly (infer Item)[] ? Valid<Record<`${number}`, Item>, Path> : ``.
// Proves: A function that wraps `column` must repeat the parameter's type and pass the type argument, or the compiler refuses the call: `<P extends string>(path: P & Valid<WikiPage, P>) => column<P>(path)`.
{
  type Optional = Valid<{ parent?: { id: 1 } }, "parent.id">;
  //   ^? "parent.id"
  type Nullable = Valid<{ parent: { id: 1 } | null }, "parent.id">;
  //   ^? "parent.id"

  const either = (own: boolean) => column(own ? "title" : "parent.title");
  // @ts-expect-error TS2345: one of the two is misspelled
  const misspelled = (own: boolean) => column(own ? "title" : "tilte");

  type Tagged = { tags: { name: string }[]; errors: { 404: string } };
  type Indexed = Valid<Tagged, "tags.0.name">;
  //   ^? never
  type Misspelled = Valid<Tagged, "tags.frist.name">;
  //   ^? never
  type Numeric = Valid<Tagged, "errors.404">;
  //   ^? never

  type WithArrays<T, Path> = T extends readonly (infer Item)[]
    ? WithArrays<Record<`${number}`, Item>, Path>
    : T extends object
      ? Path extends `${infer Key}.${infer Rest}`
        ? `${Key & keyof T}.${WithArrays<T[Key & keyof T], Rest>}`
        : Path & keyof T
      : never;
  type Allowed = WithArrays<Tagged, "tags.0.name" | "tags.0.nmae" | "tags.frist.name">;
  //   ^? "tags.0.name"

  function sortable<Path extends string>(path: Path & Valid<WikiPage, Path>) {
    // @ts-expect-error TS2345: the type argument is inferred wrongly
    column(path);
    column<Path>(path);
  }
}
