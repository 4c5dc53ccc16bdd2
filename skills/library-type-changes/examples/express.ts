/* eslint-disable */
import express from "express";
import type { ErrorRequestHandler, NextFunction, Request, Response } from "express";

const app = express();

// #region params
// @ts-expect-error TS2345: a bare Request does not know the route
const oldShow = (req: Request, res: Response) => res.json(parseInt(req.params.id));

const show = (req: Request<{ id: string }>, res: Response) => res.json(parseInt(req.params.id));
app.get("/plots/:id", show);
app.get("/sheds/:id", (req, res) => res.json(parseInt(req.params.id)));
// #endregion

// #region middleware
const oldAudit = (req: Request, res: Response, next: NextFunction) => next();
// @ts-expect-error TS2345: the middleware's type replaces the route's
app.put("/plots/:id", oldAudit, (req, res) => res.json(parseInt(req.params.id)));

const audit = <Params>(req: Request<Params>, res: Response, next: NextFunction) => next();
app.put("/plots/:id", audit, (req, res) => res.json(parseInt(req.params.id)));
// #endregion

// #region wildcard
app.get("*", (req, res) => res.end()); // throws TypeError: Missing parameter name
app.get("/maps/:year?", (req, res) => res.end()); // throws TypeError: Unexpected ?

app.get("/files/*path", (req, res) => res.json(req.params.path.join("/")));
app.get("/maps{/:year}", (req, res) => res.json(req.params.year ?? "latest"));
app.get("/{*rest}", (req, res) => res.sendStatus(404));
// #endregion

// #region query
// @ts-expect-error TS2345: ?page=1&page=2 is an array
app.get("/plots", (req, res) => res.json(parseInt(req.query.page)));

app.get("/plots", (req, res) => {
  const { page = "1" } = req.query;
  if (typeof page === "string") res.json(parseInt(page));
  else res.sendStatus(400);
});
// #endregion

// #region getter
const request = express.request; // what each req inherits from
request.query = { page: "1" }; // throws TypeError: Cannot set property query of #<IncomingMessage> which has only a getter
// #endregion

// #region user
interface SignedInRequest extends Request {
  member: string;
}
// @ts-expect-error TS2769: Express cannot promise that the field is there
app.get("/me", (req: SignedInRequest, res: Response) => res.json(req.member));

declare global {
  namespace Express {
    interface Request {
      member?: string;
    }
  }
}
app.get("/me", (req, res) => (req.member ? res.json(req.member) : res.sendStatus(401)));
// #endregion

// #region error-handler
// @ts-expect-error TS7006: four parameters get no types from app.use
app.use((error, req, res, next) => next(error));

const onError: ErrorRequestHandler = (error: unknown, req, res, next) => next(error);
app.use(onError);
// #endregion
