import cors from "cors";
import express, { type Express } from "express";
import { resourceController } from "./controllers/resources.ts";
import type { Database } from "./database/pool.ts";
import { bodyParsers } from "./middleware/body.ts";
import { noSuchRoute, sendError } from "./middleware/errors.ts";
import { resourceModel } from "./models/resources.ts";
import { healthRoutes } from "./routes/health.ts";
import { resourceRoutes } from "./routes/resources.ts";
import { resourceService } from "./services/resources.ts";

export function createApp(database: Database, corsOrigins: readonly string[]): Express {
  const resources = resourceController(resourceService(resourceModel(database)));

  const app = express();
  app.disable("x-powered-by");
  // Before the parsers, so that a browser may read their errors too.
  app.use(cors({ origin: [...corsOrigins], exposedHeaders: ["Location"] }));
  app.use(bodyParsers);
  app.use("/health", healthRoutes(database));
  app.use("/api/v1/resources", resourceRoutes(resources));
  app.use(noSuchRoute);
  app.use(sendError);
  return app;
}
