import { join } from "node:path";
import { expect, test } from "vitest";
import { scratch } from "../../support/scratch.ts";
import { errorCodes, node, node24, npm, run, tsc7, type Tool } from "../../support/tools.ts";

function installNode(version: string, folder: string): Tool {
  const name = `node-${process.platform}-${process.arch}`;
  expect(
    run(npm, ["install", "--prefix", ".", "--no-audit", `${name}@${version}`], folder).status,
  ).toBe(0);
  return [join(folder, "node_modules", name, "bin/node")];
}

test.each([
  ["return", "released\nworked\n"],
  ["return await", "worked\nreleased\n"],
])("%s under using decides when clean-up runs", (keyword, expected) => {
  const source = `async function backUp() {
    using lock = { [Symbol.dispose]: () => console.log("released") };
    ${keyword} Promise.resolve().then(() => console.log("worked"));
  }
  await backUp();`;
  expect(run(node24, ["main.mjs"], scratch({ "main.mjs": source })).stdout).toBe(expected);
});

// Proves: Node 20 and 22 cannot parse `using`. Compile to a `target` below `esnext`, with `esnext.disposable` in `lib`.
test.each(["20", "22"])("Node %s runs using only once it is compiled away", (version) => {
  const folder = scratch({
    "main.mts": `{
      using _lock = { [Symbol.dispose]: () => console.log("released") };
    }`,
  });
  const release = installNode(version, folder);
  const build = (...flags: string[]) =>
    errorCodes(run(tsc7, ["main.mts", "--noUnusedLocals", ...flags], folder));

  expect(build("--target", "esnext")).toEqual([]);
  expect(run(release, ["main.mjs"], folder).output).toContain("SyntaxError");
  expect(build("--target", "es2022")).toContain("TS2318");
  expect(build("--target", "es2022", "--lib", "es2022,dom,esnext.disposable")).toEqual([]);
  expect(run(release, ["main.mjs"], folder).stdout).toBe("released\n");
});

test("a throw in an async Express 4 route ends the process", () => {
  const folder = scratch({
    "main.cjs": `const app = require("express")();
      app.get("/", async () => { throw new Error("disk full"); });
      const server = app.listen(0, "127.0.0.1", () => {
        require("node:http").get({ host: "127.0.0.1", port: server.address().port }, () => process.exit(0));
      });`,
  });
  expect(run(npm, ["install", "--prefix", ".", "--no-audit", "express@4"], folder).status).toBe(0);
  const { status, output } = run(node, ["main.cjs"], folder);
  expect(status).toBe(1);
  expect(output).toContain("Error: disk full");

  // A process that survives the rejection has still not answered.
  const survivor = `process.on("unhandledRejection", () => setTimeout(() => process.exit(7), 500));
    require("./main.cjs");`;
  expect(run(node, ["-e", survivor], folder).status).toBe(7);
});

// Proves: `AbortSignal.any` joins signals, but on Node 20 an `AbortSignal.timeout` inside it can be garbage collected and never fire. For the timeout, use an `AbortController` and `setTimeout`.
test("Node 20 collects a timeout that only AbortSignal.any holds", () => {
  const folder = scratch({
    "main.mjs": `import { setTimeout as sleep } from "node:timers/promises";
      const caller = new AbortController();
      function ownTimeout(ms) {
        const controller = new AbortController();
        setTimeout(() => controller.abort(), ms);
        return controller.signal;
      }
      const join = (timeout) => AbortSignal.any([caller.signal, timeout(300)]);
      const signals = [join((ms) => AbortSignal.timeout(ms)), join(ownTimeout)];
      await sleep(1);
      gc();
      await sleep(600);
      console.log(signals.map((signal) => signal.aborted).join());`,
  });
  const args = ["--expose-gc", "main.mjs"];
  expect(run(installNode("20", folder), args, folder).output).toBe("false,true\n");
  expect(run(node24, args, folder).output).toBe("true,true\n");
});

// Proves: Call `clearTimeout` when the work ends, or the timer keeps the process alive.
test("a timer of your own outlives the work, unless it is cleared", () => {
  const folder = scratch({
    "main.mjs": `const controller = new AbortController();
      const timer = setTimeout(() => controller.abort(), 50);
      if (process.argv[2] === "clear") clearTimeout(timer);
      process.on("exit", () => console.log(controller.signal.aborted ? "waited" : "left"));`,
  });
  expect(run(node24, ["main.mjs"], folder).output).toBe("waited\n");
  expect(run(node24, ["main.mjs", "clear"], folder).output).toBe("left\n");
});
