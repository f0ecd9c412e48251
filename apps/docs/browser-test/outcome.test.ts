import type { Locator } from "playwright-core";
import { describe, expect } from "vitest";
import { screens, setScreen } from "./support/accessibility";
import { test, visit } from "./support/browser";
import { Workbench } from "./support/workbench";

/** Whether the middle of an element is on the screen, with nothing over it. */
const isInSight = (locator: Locator): Promise<boolean> =>
  locator.evaluate((element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return element.contains(document.elementFromPoint(x + width / 2, y + height / 2));
  });

const long = `${"// Filler.\n".repeat(30)}for (let n = 0; n < 80; n++) console.log(n);\nthrow Error("the end");`;

describe.each(screens)("at width $width", (screen) => {
  test.for([".", "playground/"])(
    "Run brings the outcome into view on %s",
    async (route, { sharedPage: page }) => {
      await setScreen(page, screen);
      await visit(page, route);
      const workbench = new Workbench(page);
      await workbench.run(long);
      await workbench.reports();
      await expect.poll(() => isInSight(workbench.log.getByText("the end"))).toBe(true);
    },
  );
});

test("an edit does not move the page", async ({ sharedPage: page }) => {
  await setScreen(page, screens[1]);
  await visit(page, ".");
  const workbench = new Workbench(page);
  await workbench.run("1;");
  await workbench.type(long);
  expect(await workbench.output()).toHaveLength(81);
  expect(await isInSight(workbench.log.getByText("the end"))).toBe(false);
});
