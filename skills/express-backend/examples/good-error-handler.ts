/* eslint-disable */
import express, { type NextFunction, type Request, type Response } from "express";
import { post } from "./post.ts";

// #region handler
const app = express().use(express.json());
app.use((error: unknown, _req: Request, res: Response, _next: NextFunction) => {
  const status = error instanceof Error && "status" in error && error.status;
  if (status === 400 || status === 413 || status === 415) {
    res.status(status).json({ code: "BAD_REQUEST" });
  } else {
    console.error(error);
    res.status(500).json({ code: "INTERNAL_ERROR" });
  }
});
console.log(await post(app, "{ broken")); // => 400 application/json
// #endregion

console.log(await post(app, `"${"x".repeat(200_000)}"`)); // => 413 application/json
