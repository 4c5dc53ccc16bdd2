/* eslint-disable */
type Format = "jpeg" | "webp";
const mimeTypes = { jpeg: "image/jpeg", webp: "image/webp" };

function contentType(accept: string): string {
  let format: Format = "jpeg";
  if (accept.includes("webp")) format = "webp";
  return mimeTypes[format];
}
console.log(contentType("*/*")); // => image/jpeg
