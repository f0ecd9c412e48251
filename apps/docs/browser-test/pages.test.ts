import axe from "axe-core";
import type { Page } from "playwright-core";
import { expect } from "vitest";
import { filesIn } from "../test/support/repository";
import { open, test } from "./support/browser";

const routes = filesIn("apps/docs/build")
  .filter((path) => path.endsWith("/index.html"))
  .map((path) => path.replace("apps/docs/build", ".").replace("index.html", ""));

async function seriousViolations(page: Page): Promise<string[]> {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() =>
    (window as unknown as { axe: typeof axe }).axe.run({ resultTypes: ["violations"] }),
  );
  return violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}

test("every page in docs/ is built, and is in the sidebar", async ({ page }) => {
  await open(page, "docs/patterns/");
  const listed = await page.locator("aside a[href*='/docs/']").count();
  expect(listed).toBe(filesIn("docs").filter((path) => path.endsWith(".md")).length);
  expect(routes.filter((route) => route.startsWith("./docs/"))).toHaveLength(listed);
});

test.for(routes)("%s is accessible, and fits the screen", async (route, { page }) => {
  const screens = [
    { colorScheme: "light", width: 1440 },
    { colorScheme: "dark", width: 375 },
  ] as const;
  for (const { colorScheme, width } of screens) {
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    await page.setViewportSize({ width, height: 800 });
    await open(page, route);
    expect(await page.locator("html").getAttribute("data-theme")).toBe(colorScheme);
    expect(await seriousViolations(page)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
  }
});

test.for([
  ["aliasing", "docs/patterns/borrow/"],
  ["ShallowReadonly", "api/readonly/"],
])("search for %s finds %s", async ([words, route], { page }) => {
  await open(page, ".");
  await page.getByLabel("Search").first().click();
  await page.keyboard.type(words!);
  await page.getByRole("option").first().click();
  await expect.poll(() => page.url()).toContain(route);
});
