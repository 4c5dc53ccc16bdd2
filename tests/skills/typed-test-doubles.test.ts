import { expect, test } from "vitest";
import { examplesWith } from "../support/skill-projects/typed-test-doubles.ts";
import { errorCodes, run, tsc7 } from "../support/tools.ts";

const HEAD = `import { expect, test, vi, type Mock } from "vitest";
import { lookUpPhone } from "./phones.js";
import type { Sms } from "./reminders.js";
`;

const check = (source: string) => run(tsc7, [], examplesWith({ "main.ts": HEAD + source }));

test("the examples and each recommended form compile against Vitest", () => {
  const { output } = check(`declare const sms: Sms;
    vi.spyOn(sms, "send").mockResolvedValue({ status: "sent" });
    vi.mocked(lookUpPhone).mockResolvedValue("555-0142");
    vi.mock(import("./phones.js"), () => ({ lookUpPhone: async () => "555-0142" }));
    const send: Mock<Sms["send"]> = vi.fn<Sms["send"]>(async () => ({ status: "sent" }));`);
  expect(output).toBe("");
});

// Proves: The compiler does not check the value in `vi.fn().mockResolvedValue(…)`, even in a typed variable or a module factory. Give every `vi.fn` its type argument.
test("the forms that the skill calls unchecked accept nonsense", () => {
  const { output } = check(`vi.mock("./phones.js", () => ({ lookUpPhone: 1 }));
    vi.mock(import("./phones.js"), () => ({ lookUpPhone: vi.fn().mockResolvedValue(1) }));
    const send: Mock<Sms["send"]> = vi.fn().mockResolvedValue(1);
    expect(send).toHaveBeenCalledWith(1, 2, 3);`);
  expect(output).toBe("");
});

test.each([
  ['lookUpPhone.mockResolvedValue("");', "TS2339"],
  ["vi.mocked(lookUpPhone).mockResolvedValue(1);", "TS2345"],
  ['declare const sms: Sms; vi.spyOn(sms, "balance").mockResolvedValue("");', "TS2345"],
  ['vi.mock(import("./phones.js"), () => ({ lookUpPhone: 1 }));', "TS2769"],
  ["const same: <T>(value: T) => T = vi.fn<<T>(value: T) => T>();", "TS2322"],
  ["interface Pad { (a: string): string; (a: number): number } vi.fn<Pad>()('');", "TS2345"],
])("%s is %s", (source, code) => {
  expect(errorCodes(check(source))).toEqual([code]);
});

// Proves: Turn on `exactOptionalPropertyTypes` to have it refused.
test("exactOptionalPropertyTypes refuses an undefined override", () => {
  const { output } = run(tsc7, ["--exactOptionalPropertyTypes"], examplesWith({}));
  expect(output).toMatch(/^limits\.ts.*TS2379: Argument of type '\{ paid: undefined; \}'/);
});
