import { expect, test } from "vitest";
import { computed, reactive } from "vue";

// Proves: Vue's `reactive` does not track `Object.hasOwn`. If that test is false and a `computed` skips the read, the `computed` does not update when the key is added later. Use a `Map`, or read `glossary[word]` before the test, because Vue does track that read.
test("Vue tracks a read and Map.get, but not Object.hasOwn", () => {
  const glossary = reactive<Record<string, string>>({});
  const map = reactive(new Map<string, string>());
  const testFirst = computed(() => (Object.hasOwn(glossary, "tax") ? glossary.tax : "tax"));
  const readFirst = computed(() => {
    const entry = glossary.tax;
    return Object.hasOwn(glossary, "tax") ? entry : "tax";
  });
  const fromMap = computed(() => map.get("tax") ?? "tax");
  const shown = () => [testFirst.value, readFirst.value, fromMap.value];

  expect(shown()).toEqual(["tax", "tax", "tax"]);
  glossary.tax = "Steuer";
  map.set("tax", "Steuer");
  expect(shown()).toEqual(["tax", "Steuer", "Steuer"]);
});
