/* eslint-disable */
import express from "express";
import { z } from "zod";

// Proves: A clean compile does not finish an upgrade, so start the app and run its tests. Express 5 throws at start-up on the path `"*"`, which is now `"/{*rest}"`. Zod 4's `z.uuid()` refuses a test id such as `11111111-1111-1111-1111-111111111111`, so use `z.guid()` for it.
{
  express().get("*", () => {}); // throws TypeError: Missing parameter name
  express().get("/{*rest}", () => {});
  const id = "11111111-1111-1111-1111-111111111111";
  console.log(z.uuid().safeParse(id).success, z.guid().safeParse(id).success); // => false true
}

// Proves: A type argument can be a cast in disguise. Nothing checks the query type in `Request<{}, unknown, unknown, { page: number }>`, and `page` is still a string at run time. Parse `req.query` with a schema instead.
{
  type Paged = express.Request<{}, unknown, unknown, { page: number }>;
  const nextPage = (req: Paged) => req.query.page + 1;
  const app = express().get("/", (req: Paged, res) => res.json(nextPage(req)));

  const request = Object.assign(Object.create(app.request), { url: "/?page=2" });
  console.log(nextPage(request)); // => 21
  console.log(z.object({ page: z.coerce.number() }).parse(request.query).page + 1); // => 3
}
