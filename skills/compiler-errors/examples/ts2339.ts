/* eslint-disable */ // biome-ignore-all lint: an example
{
  // #region dom
  function textOf(target: EventTarget): string {
    // @ts-expect-error TS2339: not every target is an input
    const refused: unknown = target.value;
    return target instanceof HTMLInputElement ? target.value : "";
  }
  // #endregion
}

{
  // #region union
  type Upload = { ok: true; url: string } | { ok: false; reason: string };
  function describeUpload(upload: Upload): string {
    // @ts-expect-error TS2339: a failed upload has no url
    const refused: unknown = upload.url;
    return upload.ok ? upload.url : upload.reason;
  }
  // #endregion
}

{
  // #region empty
  const loose = {};
  // @ts-expect-error TS2339: the type of loose has no properties
  loose.page = 2;

  const query: { page?: number } = {};
  query.page = 2;
  // #endregion
}

// #region global
// @ts-expect-error TS2339: nothing declares chatWidget
const refused = (): unknown => window.chatWidget;

declare global {
  interface Window {
    dataLayer?: object[];
  }
}
const track = (event: string) => window.dataLayer?.push({ event });
// #endregion

{
  // #region promise
  async function statusOf(url: string): Promise<number> {
    // @ts-expect-error TS2339: fetch returns a promise
    const refused: unknown = fetch(url).status;
    return (await fetch(url)).status;
  }
  // #endregion
}

{
  // @ts-expect-error TS2339: an unknown that is not null or undefined is {}
  const chained = (error: unknown): unknown => error?.message;
  // @ts-expect-error TS2339: and so is a truthy one
  const tested = (error: unknown): unknown => (error ? error.message : "");
  const messageOf = (error: unknown) => (error instanceof Error ? error.message : "");
}

{
  const tracks = [{ title: "Intro" }];
  let loose: { title: string } | null = null;
  tracks.forEach((each) => (loose = each));
  // @ts-expect-error TS2339: the compiler saw only the null, so this is never
  const title: unknown = loose ? loose.title : "";

  let last: { title: string } | null = null;
  for (const each of tracks) last = each;
  console.log(last ? last.title : ""); // => Intro
}
