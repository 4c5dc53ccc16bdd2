import { once } from "node:events";
import express from "express";
import { expect, test } from "vitest";

function logged<This, Args extends unknown[], Result>(
  task: (this: This, ...args: Args) => Result,
): (this: This, ...args: Args) => Result {
  return function (...args) {
    return task.apply(this, args);
  };
}

async function statusAfterError(handler: express.ErrorRequestHandler) {
  const app = express();
  app.get("/", () => {
    throw new Error("queue is full");
  });
  const server = app.use(handler).listen(0, "127.0.0.1");
  try {
    await once(server, "listening");
    const address = server.address();
    if (address === null || typeof address === "string") throw new Error("No port");
    return (await fetch(`http://127.0.0.1:${address.port}/`)).status;
  } finally {
    server.closeAllConnections();
    server.close();
  }
}

const onError: express.ErrorRequestHandler = (_error, _request, response, _next) => {
  response.sendStatus(503);
};

// Proves: The function that `logged` returns has a `length` of 0. Express recognises an error handler by a `length` of 4, so it skips a wrapped one. Give an error handler its own wrapper, which names all four parameters.
test("Express skips an error handler that logged has wrapped", async () => {
  const wrapped = logged(onError);
  expect(wrapped).toHaveLength(0);
  expect(await statusAfterError(wrapped)).toBe(500);
  expect(
    await statusAfterError((error, request, response, next) =>
      wrapped(error, request, response, next),
    ),
  ).toBe(503);
});
