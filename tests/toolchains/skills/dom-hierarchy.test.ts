import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { expect, onTestFinished, test } from "vitest";

function findChromium(): string {
  const onPath = (process.env.PATH ?? "").split(delimiter).map((bin) => join(bin, "chromium"));
  const path = process.env.CHROMIUM ?? onPath.find((candidate) => existsSync(candidate));
  if (path === undefined) throw new Error("Expected chromium on PATH, or CHROMIUM to be set");
  return path;
}

// Proves: An iframe has its own classes, so its elements fail `instanceof HTMLInputElement`. Get the element's own window with `const view = element.ownerDocument.defaultView`, which may be `null`, and test `view && element instanceof view.HTMLInputElement`.
test("an iframe's input is an instance of its own window's class only", async () => {
  const browser = await chromium.launch({ executablePath: findChromium() });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.setContent('<iframe srcdoc="<input>"></iframe>');
  const results = await page.evaluate(`{
    const element = frames[0].document.querySelector("input");
    const own = element.ownerDocument.defaultView;
    const windowless = document.implementation.createHTMLDocument().defaultView;
    [element instanceof HTMLInputElement, own && element instanceof own.HTMLInputElement, windowless];
  }`);
  expect(results).toEqual([false, true, null]);
});
