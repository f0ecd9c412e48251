import type { Page } from "playwright-core";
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

const tablesCutOff = (page: Page): Promise<string[]> =>
  page
    .locator("table")
    .evaluateAll((tables) =>
      tables.filter((it) => it.scrollWidth > it.clientWidth).map((it) => it.textContent),
    );

test("on a phone, a table's cells are labelled with their columns", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  await open(page, "docs/errors/");
  const table = page.locator("table").first();
  const labels = await table
    .locator("tbody tr:last-child td")
    .evaluateAll((cells) => cells.map((cell) => getComputedStyle(cell, "::before").content));
  const headings = await table.locator("th").allTextContents();
  expect(labels).toEqual(headings.map((heading) => `"${heading}: "`));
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
      if (screen.width < 600) expect(await tablesCutOff(page)).toEqual([]);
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
  ["lazy", "memoize", "function memoize<F", "MemoizeOptions"],
  ["lazy", "lazy", "function lazy<T>(factory: () => T): Lazy<T>", "Lazy"],
  ["readonly", "readonly", "@readonly(options: ReadonlyFieldOptions)", "ReadonlyFieldOptions"],
  ["readonly", "asReadonly()", "function asReadonly<T>(", "ViewOptions"],
])(
  "on the API page of %s, %s has its signature and its links",
  async ([from, name, code, type], { sharedPage: page }) => {
    await open(page, `api/${from}/`);
    const after = (what: string) =>
      page.locator(`xpath=//h3[text()="${name}"]/following-sibling::${what}[1]`);
    expect(await after("div").textContent()).toContain(code);
    const links = after('p[starts-with(., "See ")]').getByRole("link");
    expect(await links.last().getAttribute("href")).toContain("/docs/reference/");
    const anchor = await links.getByText(type, { exact: true }).getAttribute("href");
    expect(await page.locator(`h3${anchor}`).textContent()).toMatch(RegExp(`^${type}\\W*$`));
  },
);

test.for(["readonly", "lazy", "invariant"])(
  "no export of %s is shown as a bare name",
  async (name, { sharedPage: page }) => {
    await open(page, `api/${name}/`);
    const signatures = await page.locator("article h3 + div pre").allTextContents();
    expect(signatures).not.toEqual([]);
    expect(signatures.filter((code) => /^const \w+: \w+;/.test(code))).toEqual([]);
  },
);
