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

// Proves: An iframe has its own classes, so the elements that it creates fail `instanceof HTMLInputElement`. Get the element's own window with `const view = element.ownerDocument.defaultView`, which may be `null`. Accept the element if it passes either the plain test or `view && element instanceof view.HTMLInputElement`. You need both tests, because an element moved from your page into the iframe is still an instance of your page's class.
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

  const moved = await page.evaluate(`{
    const element = frames[0].document.body.appendChild(document.createElement("input"));
    const view = element.ownerDocument.defaultView;
    [element instanceof HTMLInputElement, element instanceof view.HTMLInputElement];
  }`);
  expect(moved).toEqual([true, false]);
});

// Proves: For a click inside a web component's open shadow root, a listener on `document` gets the component as `target`. Start from `event.composedPath()[0]` instead.
test("a delegated click finds a button in a shadow root only through composedPath", async () => {
  const browser = await chromium.launch({ executablePath: findChromium() });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.setContent("<seat-map></seat-map>");
  const seen = await page.evaluate(`{
    const root = document.querySelector("seat-map").attachShadow({ mode: "open" });
    root.innerHTML = '<button data-seat="14C"><span>Aisle</span></button>';
    const seen = [];
    document.addEventListener("click", (event) => {
      seen.push(event.target.localName, event.target.closest("button"));
      seen.push(event.composedPath()[0].closest("button").dataset.seat);
    });
    root.querySelector("span").click();
    seen;
  }`);
  expect(seen).toEqual(["seat-map", null, "14C"]);
});
