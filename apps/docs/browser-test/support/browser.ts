import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium, type Browser, type Page } from "playwright-core";
import { test as base, expect, inject } from "vitest";

export const siteUrl = inject("siteUrl");

/** The path in `variable`, or else that of the first of `names` which is on PATH. */
export function findBrowser(variable: string, ...names: string[]): string {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const onPath = names.flatMap((name) => folders.map((folder) => join(folder, name)));
  const found = process.env[variable] || onPath.find(existsSync);
  if (!found) throw new Error(`Put ${names[0]} on PATH, or set ${variable} to its binary.`);
  return found;
}

/** The errors that pages have logged in this test, and their requests to other hosts. */
export const problems: string[] = [];

async function withPage(browser: Browser, use: (page: Page) => Promise<void>): Promise<void> {
  const context = await browser.newContext({
    baseURL: siteUrl,
    viewport: { width: 1440, height: 900 },
    permissions: ["clipboard-read", "clipboard-write"],
  });
  context.setDefaultTimeout(60_000);
  context.on("console", (it) => it.type() === "error" && problems.push(it.text()));
  context.on("weberror", (it) => problems.push(String(it.error())));
  context.on("request", (it) => {
    const isOurs = it.url().startsWith(siteUrl) || /^(blob|data):/.test(it.url());
    if (!isOurs) problems.push(`A request left the site: ${it.url()}`);
  });
  await use(await context.newPage());
  await context.close();
}

interface Fixtures {
  browser: Browser;
  /** The page of a reader who is new to the site. */
  page: Page;
  /** One page for a whole file. It keeps its cache, and `visit` keeps its compiler too. */
  sharedPage: Page;
  noProblems: void;
}

/* eslint-disable no-empty-pattern -- vitest reads a fixture's needs from its pattern. */
/** A test fails if it leaves any `problems`. */
export const test = base.extend<Fixtures>({
  browser: [
    async ({}, use) => {
      const browser = await chromium.launch({
        executablePath: findBrowser("CHROMIUM_PATH", "chromium"),
      });
      await use(browser);
      await browser.close();
    },
    { scope: "worker" },
  ],
  noProblems: [
    async ({}, use) => {
      await use();
      expect(problems.splice(0)).toEqual([]);
    },
    { auto: true },
  ],
  page: ({ browser }, use) => withPage(browser, use),
  sharedPage: [({ browser }, use) => withPage(browser, use), { scope: "file" }],
});

async function editorsLoaded(page: Page): Promise<void> {
  await page.waitForFunction(
    () => document.querySelectorAll("figure:not(:has(.cm-editor))").length === 0,
  );
}

export async function untilInteractive(page: Page): Promise<void> {
  await page.locator("html[data-has-hydrated=true]").waitFor();
  await editorsLoaded(page);
}

/** Loads a page, and waits until it is interactive. */
export async function open(page: Page, path: string): Promise<void> {
  await page.goto(path);
  await untilInteractive(page);
}

/**
 * Docusaurus changes the address and the head at once, but shows the old page until the new one has
 * loaded. So only the old heading's removal tells that the new page is there.
 */
export async function follow(page: Page, path: string): Promise<void> {
  const oldHeading = await page.locator("h1").elementHandle();
  await page.evaluate((to) => {
    history.pushState({}, "", to);
    dispatchEvent(new PopStateEvent("popstate", { state: {} }));
  }, new URL(path, siteUrl).pathname);
  await page.waitForFunction((heading) => !heading!.isConnected, oldHeading);
}

/** Shows a page without a load, as the site's own links do, and without the edits made so far. */
export async function visit(page: Page, path: string): Promise<void> {
  if (!page.url().startsWith(siteUrl)) return open(page, path);
  await page.evaluate(() => localStorage.clear());
  if (page.url() === new URL(path, siteUrl).href) await follow(page, "api/");
  await follow(page, path);
  await editorsLoaded(page);
}
