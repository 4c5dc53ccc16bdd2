import { expect, test } from "vitest";
import { linkPackages, scratch } from "../../support/scratch.ts";
import { node, run } from "../../support/tools.ts";

// Proves: React sets `currentTarget` to `null` when the handler returns, although its type says otherwise. Copy what you need into a constant before any `await`.
test("currentTarget is null after an await", () => {
  const folder = scratch({
    "main.mjs": `import { GlobalRegistrator } from "@happy-dom/global-registrator";
      GlobalRegistrator.register();
      const { createElement } = await import("react");
      const { flushSync } = await import("react-dom");
      const { createRoot } = await import("react-dom/client");
      async function onClick(event) {
        const { value } = event.currentTarget;
        await Promise.resolve();
        console.log(value, event.currentTarget);
        process.exit(0);
      }
      const root = document.body.appendChild(document.createElement("div"));
      flushSync(() => createRoot(root).render(createElement("button", { value: "Dal", onClick })));
      root.firstChild.click();`,
  });
  linkPackages(folder, ["react", "react-dom", "@happy-dom/global-registrator"]);
  expect(run(node, ["main.mjs"], folder).output).toBe("Dal null\n");
});
