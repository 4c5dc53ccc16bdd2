/* eslint-disable */
type Format = "jpeg" | "webp";
const mimeTypes = { jpeg: "image/jpeg", webp: "image/webp" };

function contentType(accept: string): string {
  let format = "jpg";
  //  ^? string
  if (accept.includes("webp")) format = "webp";
  return mimeTypes[format as Format];
}
console.log(contentType("*/*")); // => undefined
