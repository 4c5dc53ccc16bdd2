import { expect, test } from "vitest";
import { scratch } from "../support/scratch.ts";
import { strictProject } from "../support/strict-project.ts";
import { errorCodes, run, tsc7 } from "../support/tools.ts";

// Proves: If a package publishes one, consumers who use `isolatedModules` cannot read its members (TS2748).
test("a published const enum is TS2748 under isolatedModules", () => {
  const folder = scratch({
    "node_modules/washer/index.d.ts": "export declare const enum Cycle { Wool }",
    "main.ts": 'import { Cycle } from "washer";\nconsole.log(Cycle.Wool);',
  });
  const flags = ["--noEmit", "--skipLibCheck", "main.ts"];
  expect(run(tsc7, flags, folder).output).toBe("");
  expect(errorCodes(run(tsc7, ["--isolatedModules", ...flags], folder))).toEqual(["TS2748"]);
});

// Proves: Vitest's `toEqual` cannot see it either, so compare what the object's methods return (`typed-test-doubles`).
test("toEqual cannot see a #field", () => {
  class Door {
    #code: string;
    constructor(code: string) {
      this.#code = code;
    }
    code() {
      return this.#code;
    }
  }
  expect(new Door("4821")).toEqual(new Door("0000"));
  expect(new Door("4821").code()).not.toEqual(new Door("0000").code());
});

// Proves: A method that reads a `#field` throws when it is called through a `Proxy`, such as `new Proxy(booking, {})`. Keep `private` on a class whose instances a framework wraps in a proxy, as Vue's `reactive` does.
test("a #field cannot be read through a Proxy, and a private field can", () => {
  class Door {
    #hard = "4821";
    private soft = "4821";
    readHard() {
      return this.#hard;
    }
    readSoft() {
      return this.soft;
    }
  }
  const wrapped = new Proxy(new Door(), {});
  expect(() => wrapped.readHard()).toThrow("Cannot read private member");
  expect(wrapped.readSoft()).toBe("4821");
});

// Proves: If you keep `private` for Vue, the type of `reactive(booking)` or `ref(booking).value` lacks the private members, so a parameter of type `Booking` refuses it. Type that parameter with the public members that it uses, as in `Pick<Booking, "opens">`.
test("Vue's types drop a private member, and a Pick of the class still fits", () => {
  const source = `import { reactive, ref } from "vue";
    class Booking { private code = "4821"; opens(code: string) { return code === this.code; } }
    declare function whole(booking: Booking): void;
    declare function part(booking: Pick<Booking, "opens">): void;
    whole(reactive(new Booking()));
    whole(ref(new Booking()).value);
    part(reactive(new Booking()));
    part(ref(new Booking()).value);`;
  const folder = strictProject({ "main.ts": source }, ["vue"]);
  const { output } = run(tsc7, ["--noEmit", "--skipLibCheck"], folder);
  expect(output.match(/\(\d+(?=,\d+\): error)|Property '\w+' is missing/g)).toEqual([
    "(5",
    "Property 'code' is missing",
    "(6",
    "Property 'code' is missing",
  ]);
});
