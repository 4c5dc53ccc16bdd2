import { readFile } from "node:fs/promises";
import { callbackify, promisify } from "node:util";
import { expect, test } from "vitest";

// Proves: Before you write a wrapper, look for a promise version such as `node:fs/promises`, or use `promisify` from `node:util` if the callback takes `(error, result)`. Bind a method first, as in `promisify(store.get.bind(store))`, or it loses its `this`.
test("promisify wraps a method only once it is bound", async () => {
  await expect(readFile(import.meta.filename, "utf8")).resolves.toContain("promisify");

  const store = {
    bytes: 700,
    get(done: (error: Error | null, bytes: number) => void) {
      done(null, this.bytes);
    },
  };
  // oxlint-disable-next-line typescript/unbound-method -- the mistake under test
  await expect(promisify(store.get)()).rejects.toThrow(TypeError);
  await expect(promisify(store.get.bind(store))()).resolves.toBe(700);

  const resultFirst = promisify((done: (bytes: number) => void) => {
    done(700);
  });
  await expect(resultFirst()).rejects.toBe(700);
});

// Proves: For users who still need callbacks, export a separately named adapter made with `callbackify`.
test("callbackify hands a promise's result to a callback", async () => {
  const sizeWithCallback = callbackify(() => Promise.resolve(700));
  const received = await new Promise((resolve) => {
    sizeWithCallback((error, bytes) => {
      resolve([error, bytes]);
    });
  });
  expect(received).toEqual([null, 700]);
});
