/* eslint-disable */
/** Express's and Node's responses both fit. */
export interface SitemapResponse {
  setHeader: (name: string, value: string) => unknown;
  end: (body: string) => unknown;
}

export function sendSitemap(response: SitemapResponse, urls: readonly string[]): void {
  response.setHeader("Content-Type", "text/plain");
  response.end(urls.join("\n"));
}

const recorder = { setHeader: () => {}, end: (body: string) => console.log(body) };
sendSitemap(recorder, ["https://example.com/"]); // => https://example.com/
