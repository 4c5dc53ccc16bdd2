import { expect, test } from "vitest";
import { examplesWith } from "../../support/skill-projects/typed-test-doubles.ts";
import { rootTool, run } from "../../support/tools.ts";

const HEAD = `import { expect, test, vi, type Mock } from "vitest";
import { lookUpPhone } from "./phones.js";
import type { Sms } from "./reminders.js";
`;

test("vitest runs without checking, and vi.mocked works only after vi.mock", () => {
  const stub = `test("stubs", async () => {
    const wrong: number = "";
    vi.mocked(lookUpPhone).mockResolvedValue("555-0142");
    expect(await lookUpPhone("ana")).toBe("555-0142");
    expect(vi.fn<Sms["balance"]>()()).toBeUndefined();
  });`;
  const folder = examplesWith({
    "mocked.test.ts": `${HEAD}vi.mock(import("./phones.js"));\n${stub}`,
    "real.test.ts": HEAD + stub,
  });
  const { output } = run(rootTool("vitest/vitest.mjs"), ["run"], folder);
  expect(output).toContain("1 failed | 1 passed");
  expect(output).toMatch(
    /FAIL +real\.test\.ts.*\nTypeError: .*mockResolvedValue is not a function/,
  );
});

// Proves: `vi.mock` does not affect `require()`, so CommonJS code still calls the real module. Pass the dependency as an argument, as `remind` does with `sms`.
test("require gets the real module in spite of vi.mock", () => {
  const folder = examplesWith({
    "sms.cjs": 'exports.send = () => "really sent";',
    "remind.cjs": 'exports.remind = (sms = require("./sms.cjs")) => sms.send();',
    "remind.test.js": `import { expect, test, vi } from "vitest";
      import { remind } from "./remind.cjs";
      import { send } from "./sms.cjs";
      vi.mock(import("./sms.cjs"), () => ({ send: () => "faked" }));
      test("reminds", () => {
        expect(remind()).toBe("really sent");
        expect(remind({ send })).toBe("faked");
      });`,
  });
  expect(run(rootTool("vitest/vitest.mjs"), ["run"], folder).output).toMatch(/Tests +1 passed/);
});
