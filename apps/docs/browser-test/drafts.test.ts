import type { Page } from "playwright-core";
import { describe, expect } from "vitest";
import { toHash } from "../src/runner/playground-link";
import { follow, open, test, untilInteractive } from "./support/browser";
import { log } from "./support/expected";
import { Workbench } from "./support/workbench";

const typed = 'console.log("mine");';
const link = `playground/${toHash({ source: "1;", dialect: "standard" })}`;

const shows = (workbench: Workbench, source: string, dialect: string) =>
  expect
    .poll(async () => [await workbench.source(), await workbench.dialect()])
    .toEqual([source, dialect]);

async function reload(page: Page): Promise<void> {
  await page.reload();
  await untilInteractive(page);
}

describe.each([
  ["a live example", "."],
  ["the Playground", "playground/"],
  ["code from a link", link],
])("in %s", (_, route) => {
  test("edits outlast a reload and Back, until Reset", async ({ page }) => {
    await open(page, route);
    const workbench = new Workbench(page);
    if (route === link) await shows(workbench, "1;", "standard");
    const original = await workbench.source();
    await workbench.type(typed);
    await workbench.press("legacy");

    await reload(page);
    await shows(workbench, typed, "legacy");
    expect([await workbench.status(), await workbench.log.locator("samp").count()]).toEqual([
      "idle",
      0,
    ]);

    await follow(page, "api/");
    await page.goBack();
    await shows(workbench, typed, "legacy");
    await workbench.press("Run");
    expect(await workbench.output()).toEqual([log("mine")]);

    await workbench.press("Reset");
    await shows(workbench, original, "standard");
    await reload(page);
    await shows(workbench, original, "standard");
  });
});

test("a link does not replace the Playground's own edits", async ({ page }) => {
  await open(page, "playground/");
  const workbench = new Workbench(page);
  await workbench.type(typed);
  await open(page, link);
  await shows(workbench, "1;", "standard");
  await workbench.type("2;");
  await open(page, "playground/");
  await shows(workbench, typed, "standard");
});

test("edits after Copy link outlast a reload", async ({ page }) => {
  await open(page, "playground/");
  const workbench = new Workbench(page);
  await workbench.type("1;");
  await workbench.press("Copy link");
  await page.getByText("Link copied").waitFor();
  await workbench.type(typed);
  await reload(page);
  await shows(workbench, typed, "standard");
});

test("a damaged draft is passed over, and a full store gets a warning", async ({ page }) => {
  await open(page, ".");
  const workbench = new Workbench(page);
  const original = await workbench.source();
  await workbench.type(typed);
  await workbench.press("legacy");
  await page.evaluate(() => {
    for (const key of Object.keys(localStorage)) localStorage.setItem(key, '{"source": 1');
  });
  await reload(page);
  await shows(workbench, original, "standard");

  await page.evaluate(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException("Full", "QuotaExceededError");
    };
  });
  await workbench.type(typed);
  expect(await workbench.root.getByRole("alert").textContent()).toContain("keep your edits");
});
