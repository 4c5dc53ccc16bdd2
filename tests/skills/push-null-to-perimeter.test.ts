import { expect, test } from "vitest";
import { markRaw, reactive, ref, shallowRef } from "vue";
import { scratch } from "../support/scratch.ts";
import { node, run, tsc7 } from "../support/tools.ts";

// Proves: A method that reads a `#private` field throws when it is called through a `Proxy`, which is what Vue's `reactive` and `ref` make. In Vue, hold such an instance in a `shallowRef`, or pass it through `markRaw` first.
test("a #private field works in Vue only when the instance is not proxied", () => {
  class FeeTable {
    readonly #rate = 85;
    fee() {
      return this.#rate;
    }
  }
  expect(() => new Proxy(new FeeTable(), {}).fee()).toThrow(TypeError);
  expect(() => reactive(new FeeTable()).fee()).toThrow(TypeError);
  expect(() => ref(new FeeTable()).value.fee()).toThrow(TypeError);

  const held: FeeTable[] = [
    shallowRef(new FeeTable()).value,
    reactive({ fees: markRaw(new FeeTable()) }).fees,
  ];
  expect(held.map((fees) => fees.fee())).toEqual([85, 85]);
});

// Proves: On a field that a decorator sets, write `@column name!: string`. With `experimentalDecorators`, also set `"useDefineForClassFields": false`, so that the field does not hide a getter that the decorator adds.
test("a decorated field keeps its !, under either kind of decorator", () => {
  const printed = (column: string, options: object) => {
    const compilerOptions = { strict: true, target: "es2022", lib: ["es2022"], ...options };
    const folder = scratch({
      "tsconfig.json": { compilerOptions },
      "main.ts": `declare const console: { log(value: unknown): void };
        const column = ${column};
        class Patient { @column name!: string }
        console.log(String(new Patient().name));`,
    });
    expect(run(tsc7, [], folder).output).toBe("");
    return run(node, ["main.js"], folder).output;
  };
  const standard = '(value: undefined, context: ClassFieldDecoratorContext) => () => "Osei"';
  expect(printed(standard, {})).toBe("Osei\n");

  const legacy = `(prototype: object, key: string) => {
    Object.defineProperty(prototype, key, { get: () => "Osei" });
  }`;
  const experimental = { experimentalDecorators: true };
  expect(printed(legacy, experimental)).toBe("undefined\n");
  expect(printed(legacy, { ...experimental, useDefineForClassFields: false })).toBe("Osei\n");
});
