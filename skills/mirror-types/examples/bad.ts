/* eslint-disable */
import type { Response } from "express";

export function sendSitemap(response: Response, urls: readonly string[]): void {
  response.setHeader("Content-Type", "text/plain");
  response.end(urls.join("\n"));
}

const recorder = { setHeader: () => {}, end: (body: string) => console.log(body) };
// @ts-expect-error TS2740 (before 7: TS2345): it works, but lacks dozens of unused members
sendSitemap(recorder, ["https://example.com/"]); // => https://example.com/
