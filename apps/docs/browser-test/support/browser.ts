import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium, type Browser, type Page } from "playwright-core";
import { test as base, expect, inject } from "vitest";

export const siteUrl = inject("siteUrl");

function findChromium(): string {
  const { CHROMIUM_PATH, PATH = "" } = process.env;
  const onPath = PATH.split(delimiter).map((folder) => join(folder, "chromium"));
  const found = CHROMIUM_PATH || onPath.find(existsSync);
  if (!found) throw new Error("Put chromium on PATH, or set CHROMIUM_PATH to a Chrome binary.");
  return found;
}

/** Gives each test a page. It fails if the page logs an error, or asks another host for anything. */
export const test = base.extend<{ browser: Browser; page: Page; problems: string[] }>({
  browser: [
    // eslint-disable-next-line no-empty-pattern -- vitest reads a fixture's needs from this pattern.
    async ({}, use) => {
      const browser = await chromium.launch({ executablePath: findChromium() });
      await use(browser);
      await browser.close();
    },
    { scope: "file" },
  ],
  // eslint-disable-next-line no-empty-pattern
  problems: ({}, use) => use([]),
  page: async ({ browser, problems }, use) => {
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
    expect(problems).toEqual([]);
  },
});

/** Opens a page, and waits until it is interactive. */
export async function open(page: Page, path: string): Promise<void> {
  await page.goto(path);
  await page.locator("html[data-has-hydrated=true]").waitFor();
  await page.waitForFunction(
    () => document.querySelectorAll("figure:not(:has(.cm-editor))").length === 0,
  );
}
