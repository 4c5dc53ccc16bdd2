import { Router } from "express";
import type { Database } from "../database/pool.ts";

export function healthRoutes(database: Database): Router {
  return Router().get("/", async (_req, res) => {
    await database.query("SELECT 1");
    res.json({ status: "UP", timestamp: new Date().toISOString(), service: "express-api" });
  });
}
