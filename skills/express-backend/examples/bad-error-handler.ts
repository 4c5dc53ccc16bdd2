/* eslint-disable */
import express, { type Request, type Response } from "express";
import { post } from "./post.ts";

// #region handler
const app = express().use(express.json());
app.use((_error: unknown, _req: Request, res: Response) => {
  res.status(400).json({ code: "BAD_REQUEST" });
});
console.log(await post(app, "{ broken")); // => 400 text/html
// #endregion
