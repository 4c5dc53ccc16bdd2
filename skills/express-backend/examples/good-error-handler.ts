/* eslint-disable */ // biome-ignore-all lint: an example
import express, { type NextFunction, type Request, type Response } from "express";
import { post } from "./post.ts";

// #region handler
function sendError(error: unknown, _req: Request, res: Response, next: NextFunction): void {
  if (res.headersSent) return next(error);
  const status = statusOf(error);
  if (status >= 500) console.error(error);
  res.status(status).json({ code: status < 500 ? "REFUSED" : "INTERNAL_ERROR" });
}

// Express marks a bad request with expose, or a bad URL with URIError.
function statusOf(error: unknown): number {
  if (!(error instanceof Error && "status" in error)) return 500;
  const isCallers = error instanceof URIError || ("expose" in error && error.expose === true);
  return isCallers && typeof error.status === "number" ? error.status : 500;
}

const app = express().use(express.json(), sendError);
console.log(await post(app, "{ broken")); // => 400 application/json
// #endregion

// The same handler beside other failures.
console.error = () => {};
const failing = (thrown: unknown) =>
  express()
    .post("/", () => Promise.reject(thrown))
    .use(sendError);
const upstream = Object.assign(new Error("The payment API refused our key"), { status: 401 });
const ours = Object.assign(new Error("No such room"), { status: 404, expose: true });
console.log(await post(failing(upstream), "{}")); // => 500 application/json
console.log(await post(failing(ours), "{}")); // => 404 application/json
console.log(await post(failing("not an Error"), "{}")); // => 500 application/json
console.log(await post(app, JSON.stringify(["x".repeat(200_000)]))); // => 413 application/json

const byId = express()
  .post("/:id", (_req, res) => res.end())
  .use(sendError);
console.log(await post(byId, "{}", "/%E0%A4%A")); // => 400 application/json
