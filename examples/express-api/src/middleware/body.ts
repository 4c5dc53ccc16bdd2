import { isUtf8 } from "node:buffer";
import express, { type RequestHandler } from "express";
import { ApiError } from "../shared/api-error.ts";

const limit = "100kb";

// Without `verify`, the parsers turn bad bytes into U+FFFD and keep a bad escape as text.
export const bodyParsers: RequestHandler[] = [
  express.json({
    limit,
    verify(_req, _res, bytes, charset) {
      if (charset === "utf-8" && !isUtf8(bytes)) throw badEncoding();
    },
  }),
  express.urlencoded({
    limit,
    verify(_req, _res, bytes, charset) {
      if (charset === "utf-8" && !(isUtf8(bytes) && hasValidEscapes(bytes))) throw badEncoding();
    },
  }),
];

function hasValidEscapes(form: Buffer): boolean {
  try {
    decodeURIComponent(form.toString());
    return true;
  } catch {
    return false;
  }
}

function badEncoding(): ApiError {
  return new ApiError("VALIDATION_ERROR", "The body has invalid UTF-8 or a bad percent escape");
}
