import { expect, test } from "vitest";
import { linkPackages, scratch } from "../../support/scratch.ts";
import { run, tsc7 } from "../../support/tools.ts";

const usingDelivery = (body: string) => `import { reactive, ref, toRefs } from "vue";
  declare const initial:
    | { method: "door"; to: { street: string } }
    | { method: "locker"; to: { lockerId: number } };
  ${body}`;

// Proves: Vue's `toRefs(delivery)` loses that link too. Check the tag and read `to` on the reactive object itself, or keep the whole union in one `ref`.
test("toRefs separates the tag from its payload, and reactive and ref do not", () => {
  const folder = scratch({
    "tsconfig.json": { compilerOptions: { strict: true, module: "preserve", skipLibCheck: true } },
    "split.ts": usingDelivery(`const { method, to } = toRefs(reactive(initial));
      if (method.value === "locker") to.value.lockerId;`),
    "reactive.ts": usingDelivery(`const delivery = reactive(initial);
      if (delivery.method === "locker") delivery.to.lockerId;`),
    "ref.ts": usingDelivery(`const delivery = ref(initial);
      if (delivery.value.method === "locker") delivery.value.to.lockerId;`),
  });
  linkPackages(folder, ["vue"]);
  expect(run(tsc7, ["--noEmit"], folder).output.match(/^\S.*/gm)).toEqual([
    expect.stringMatching(/^split\.ts.*TS2339: Property 'lockerId'/),
  ]);
});
