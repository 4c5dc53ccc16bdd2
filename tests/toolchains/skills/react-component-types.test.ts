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

// Proves: Do the same before a state updater, as in `setForm((form) => …)`, because React can run it later.
test("currentTarget is null in a state updater that React puts off", () => {
  const folder = scratch({
    "main.mjs": `import { GlobalRegistrator } from "@happy-dom/global-registrator";
      GlobalRegistrator.register();
      const { createElement, useState } = await import("react");
      const { flushSync } = await import("react-dom");
      const { createRoot } = await import("react-dom/client");
      function Form() {
        const [, setForm] = useState({});
        function onClick(event) {
          const { value } = event.currentTarget;
          setForm((form) => {
            console.log(value, event.currentTarget?.value);
            return { ...form, value };
          });
        }
        return createElement("button", { value: "Dal", onClick });
      }
      const root = document.body.appendChild(document.createElement("div"));
      flushSync(() => createRoot(root).render(createElement(Form)));
      flushSync(() => root.firstChild.click());
      flushSync(() => root.firstChild.click());
      process.exit(0);`,
  });
  linkPackages(folder, ["react", "react-dom", "@happy-dom/global-registrator"]);
  // The first update runs at once, which hides the mistake.
  expect(run(node, ["main.mjs"], folder).output).toBe("Dal Dal\nDal undefined\n");
});
