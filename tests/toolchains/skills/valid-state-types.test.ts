import { expect, test } from "vitest";
import { linkPackages, scratch } from "../../support/scratch.ts";
import { node, run } from "../../support/tools.ts";

// Proves: In React, hold it in `useRef(0)` beside the `useState`. Components that connect and hang up must share that one ref, because each `useRef` makes a separate counter.
test("in React, a late reply is ignored only when both buttons share one ref", () => {
  const folder = scratch({
    "main.mjs": `import { GlobalRegistrator } from "@happy-dom/global-registrator";
      GlobalRegistrator.register();
      globalThis.IS_REACT_ACT_ENVIRONMENT = true;
      const { act, createElement: h, StrictMode, useRef, useState } = await import("react");
      const { createRoot } = await import("react-dom/client");
      let reply;
      function Join({ setStatus, useAttempts }) {
        const attempts = useAttempts();
        async function onClick() {
          const attempt = ++attempts.current;
          setStatus("connecting");
          await new Promise((resolve) => (reply = resolve));
          if (attempts.current !== attempt) return;
          setStatus("live");
        }
        return h("button", { onClick });
      }
      function HangUp({ setStatus, useAttempts }) {
        const attempts = useAttempts();
        function onClick() {
          attempts.current++;
          setStatus("idle");
        }
        return h("button", { onClick });
      }
      function Call({ counter }) {
        const [status, setStatus] = useState("idle");
        const ref = useRef(0);
        const plain = { current: 0 };
        const hooks = { shared: () => ref, separate: () => useRef(0), plain: () => plain };
        const props = { setStatus, useAttempts: hooks[counter] };
        return h("p", null, h(Join, props), h(HangUp, props), status);
      }
      async function statusAfter(counter, hangsUp) {
        const root = document.body.appendChild(document.createElement("div"));
        await act(async () => createRoot(root).render(h(StrictMode, null, h(Call, { counter }))));
        const [join, hangUp] = root.querySelectorAll("button");
        await act(async () => join.click());
        if (hangsUp) await act(async () => hangUp.click());
        await act(async () => reply());
        return root.textContent;
      }
      console.log("no hang-up:", await statusAfter("shared", false));
      for (const counter of ["shared", "separate", "plain"]) {
        console.log(counter + ":", await statusAfter(counter, true));
      }
      process.exit(0);`,
  });
  linkPackages(folder, ["react", "react-dom", "@happy-dom/global-registrator"]);
  expect(run(node, ["main.mjs"], folder).output).toBe(
    "no hang-up: live\nshared: idle\nseparate: live\nplain: live\n",
  );
});
