/* eslint-disable */
import { Buffer } from "node:buffer";
import { Readable } from "node:stream";
import type { Response } from "express";
import type { SitemapResponse } from "./good.js";

// Proves: Write `end: (body: string) => unknown`, not `end(body: string): unknown`. With the second form the compiler compares parameters loosely, and accepts an object whose `end` takes only `"ok"`.
{
  const picky = { end(body: "ok") {} };
  const asMethod: { end(body: string): unknown } = picky;
  // @ts-expect-error TS2322: it cannot take every string
  const asProperty: { end: (body: string) => unknown } = picky;
}

// Proves: A standard type may already be the mirror that you need. `Uint8Array` accepts a `Buffer`, and `AsyncIterable<Uint8Array>` accepts a Node readable stream. The compiler does not check that stream's chunks, so a stream of strings passes too. Test a chunk with `instanceof Uint8Array` if callers may pass text.
{
  const bytes: Uint8Array = Buffer.from("ok");
  const chunks: AsyncIterable<Uint8Array> = Readable.from(["text"]);
  for await (const chunk of chunks) console.log(typeof chunk, chunk instanceof Uint8Array); // => string false
}

// Proves: Use a mirror only for an object that your own code uses. A function that takes Express's `Response` refuses a `SitemapResponse`, which lacks the other members. If you pass the object on to such a function, use the real type.
{
  const redirect = (response: Response) => response.redirect("/");
  // @ts-expect-error TS2740 (before 7: TS2345): the mirror lacks the other members
  const handBack = (response: SitemapResponse) => redirect(response);
  const withRealType = (response: Response) => redirect(response);
}
