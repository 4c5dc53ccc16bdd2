/* eslint-disable */
import express, { type NextFunction, type Request, type Response } from "express";
import { post } from "./post.ts";

// #region handler
const app = express().use(express.json());
app.use((error: unknown, _req: Request, res: Response, _next: NextFunction) => {
  if (error instanceof Error && "status" in error && error.status === 400) {
    res.status(400).json({ code: "VALIDATION_ERROR" });
  } else {
    res.status(500).json({ code: "INTERNAL_ERROR" });
  }
});
console.log(await post(app, "{ broken")); // => 400 application/json
// #endregion
