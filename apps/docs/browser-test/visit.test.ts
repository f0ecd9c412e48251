// The other tests trust `visit` to hand them a new page, however slow the machine is.
import { setTimeout as sleep } from "node:timers/promises";
import { expect } from "vitest";
import { open, test, visit } from "./support/browser";
import { Workbench } from "./support/workbench";

test.beforeEach(async ({ page }) => {
  await open(page, "docs/patterns/private-state/");
  await page.context().route("**/assets/js/*", async (route) => {
    await sleep(1000);
    await route.continue();
  });
});

test.afterEach(({ page }) => page.context().unrouteAll({ behavior: "wait" }));

test("a visit waits for a page that is slow to load", async ({ page }) => {
  await visit(page, "docs/patterns/readonly-classes/");
  expect(await new Workbench(page).source()).toContain("class Route");
});

test("a visit to the same page drops its edits", async ({ page }) => {
  const workbench = new Workbench(page);
  const original = await workbench.source();
  await workbench.type("1;");
  await visit(page, "docs/patterns/private-state/");
  expect(await workbench.source()).toBe(original);
});
