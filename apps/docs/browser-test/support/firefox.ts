// Playwright drives only its own build of Firefox. Puppeteer drives any, over WebDriver BiDi.
import { launch, type Page } from "puppeteer-core";
import { test as base, expect } from "vitest";
import type { Entry } from "../../src/runner/program";
import { findBrowser, siteUrl } from "./browser";

const TIMEOUT = 60_000;

/** One live example, as a reader works it in Firefox. */
export class FirefoxWorkbench {
  constructor(readonly page: Page) {}

  /** Shows an example with no edits. After the first, no page is loaded, so the compiler is kept. */
  async visit(route: string, position = 0): Promise<void> {
    for (const path of ["api/", route]) {
      const oldHeading = await this.page.waitForSelector("h1");
      await this.page.evaluate((to) => {
        localStorage.clear();
        history.pushState({}, "", to);
        dispatchEvent(new PopStateEvent("popstate", { state: {} }));
      }, new URL(path, siteUrl).pathname);
      await this.page.waitForFunction((heading) => !heading!.isConnected, {}, oldHeading);
    }
    await this.page.waitForFunction(
      (at) => {
        const figure = document.querySelectorAll("figure")[at];
        return figure?.querySelector(".cm-editor") && (figure.id = "tried");
      },
      {},
      position,
    );
  }

  press(name: string): Promise<void> {
    return this.page.locator(`::-p-xpath(//*[@id="tried"]//button[. = "${name}"])`).click();
  }

  /** Replaces the code, as a paste would. */
  async type(source: string): Promise<void> {
    const { keyboard } = this.page;
    await this.page.focus("#tried .cm-content");
    await keyboard.down("Control");
    await keyboard.press("a");
    await keyboard.up("Control");
    // Over BiDi, the keyboard sends one key at a time, and the editor would close each bracket.
    await this.page.evaluate((text) => document.execCommand("insertText", false, text), source);
    await expect.poll(() => this.source()).toBe(source);
  }

  texts(selector: string): Promise<string[]> {
    return this.page.$$eval(`#tried ${selector}`, (all) => all.map((it) => it.textContent));
  }

  async source(): Promise<string> {
    return (await this.texts(".cm-line")).join("\n");
  }

  /** The output of the run in progress, once that has ended. */
  async output(): Promise<Entry[]> {
    await this.page.waitForSelector("#tried[data-status=done]");
    const entries = await this.page.$$eval("#tried [data-kind]", (all) =>
      (all as HTMLElement[]).map((it) => ({ ...it.dataset, text: it.lastChild!.textContent })),
    );
    return entries.map(({ line, ...entry }) => ({ ...entry, ...(line && { line: Number(line) }) }));
  }

  /** The checker's reports, once any check in progress has ended. */
  async reports(): Promise<string[]> {
    await this.page.waitForSelector("#tried [aria-label=Checker][aria-busy=false]");
    return this.texts("[data-rule] > span");
  }
}

export const test = base.extend<{ firefox: FirefoxWorkbench }>({
  firefox: [
    // eslint-disable-next-line no-empty-pattern -- vitest reads a fixture's needs from its pattern.
    async ({}, use) => {
      const browser = await launch({
        browser: "firefox",
        executablePath: findBrowser("FIREFOX_PATH", "firefox-esr", "firefox"),
        defaultViewport: { width: 1440, height: 900 },
        timeout: TIMEOUT,
      });
      try {
        const page = await browser.newPage();
        page.setDefaultTimeout(TIMEOUT);
        await page.goto(siteUrl);
        await page.waitForSelector("html[data-has-hydrated=true]");
        await use(new FirefoxWorkbench(page));
      } finally {
        await browser.close();
      }
    },
    { scope: "file" },
  ],
});
