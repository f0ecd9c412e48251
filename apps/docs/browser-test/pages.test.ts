import { expect } from "vitest";
import { filesIn } from "../src/manual/repository";
import { screens, seriousViolations, setScreen } from "./support/accessibility";
import { open, test } from "./support/browser";

const routes = filesIn("apps/docs/build")
  .filter((path) => path.endsWith("/index.html"))
  .map((path) => path.replace("apps/docs/build", ".").replace("index.html", ""));

test("every page in docs/ is built, and is in the sidebar", async ({ page }) => {
  await open(page, "docs/patterns/");
  const closed = page.locator("aside .menu__list-item--collapsed button");
  while (await closed.count()) await closed.first().click();
  const listed = await page.locator("aside a[href*='/docs/']:not([role=button])").count();
  expect(listed).toBe(filesIn("docs").filter((path) => path.endsWith(".md")).length);
  expect(routes.filter((route) => route.startsWith("./docs/"))).toHaveLength(listed);
});

// A page is loaded once, on the screen that the last one left, and then follows the change.
test.for(routes.map((route, at) => ({ route, at })))(
  "$route is accessible, and fits the screen",
  async ({ route, at }, { sharedPage: page }) => {
    const inOrder = at % 2 ? [...screens].reverse() : screens;
    await setScreen(page, inOrder[0]);
    await open(page, route);
    for (const screen of inOrder) {
      await setScreen(page, screen);
      await page.locator(`html[data-theme=${screen.colorScheme}]`).waitFor();
      expect(await seriousViolations(page)).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(screen.width);
    }
  },
);

test("the API pages describe all that the packages export", async ({ sharedPage }) => {
  for (const name of ["readonly", "lazy", "invariant"]) {
    const exported = Object.keys(await import(`@constguard/${name}`));
    await open(sharedPage, `api/${name}/`);
    const headings = await sharedPage.locator("article h3").allTextContents();
    const described = headings.map((text) => /\w+/.exec(text)![0]);
    expect(described).toEqual(expect.arrayContaining(exported));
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
