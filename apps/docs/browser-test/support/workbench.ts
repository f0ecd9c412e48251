import type { Locator, Page } from "playwright-core";
import { expect } from "vitest";
import type { Entry } from "../../src/runner/program";
import { test as base, visit } from "./browser";

const underlines = { checker: ".cm-lintRange-error", TypeScript: ".cm-lintRange-info" };

/** One live example, as a reader works it. */
export class Workbench {
  readonly root: Locator;
  readonly editor: Locator;
  readonly checker: Locator;
  readonly log: Locator;
  readonly tooltip: Locator;

  constructor(page: Page, position = 0) {
    this.root = page.getByRole("figure", { name: "Live example" }).nth(position);
    this.editor = this.root.getByRole("textbox");
    this.checker = this.root.getByRole("status", { name: "Checker" });
    this.log = this.root.getByRole("log");
    this.tooltip = this.root.locator(".cm-tooltip-lint");
  }

  press(name: string): Promise<void> {
    return this.root.getByRole("button", { name, exact: true }).click();
  }

  status(): Promise<string | null> {
    return this.root.getAttribute("data-status");
  }

  /** Replaces the code from the keyboard. */
  async type(source: string): Promise<void> {
    await this.editor.press("ControlOrMeta+a");
    await this.root.page().keyboard.insertText(source);
    await expect.poll(() => this.source()).toBe(source);
  }

  /** The output of the run in progress, once that has ended. */
  async output(): Promise<Entry[]> {
    await this.root.and(this.root.page().locator("[data-status=done]")).waitFor();
    return this.root.locator("[data-kind]").evaluateAll((entries) =>
      entries.map((entry) => ({
        kind: entry.dataset.kind as Entry["kind"],
        text: entry.querySelector("samp")!.textContent,
        ...(entry.dataset.line && { line: Number(entry.dataset.line) }),
      })),
    );
  }

  async printed(): Promise<string[]> {
    return (await this.output()).map(({ text }) => text);
  }

  async run(source: string): Promise<Entry[]> {
    await this.type(source);
    await this.press("Run");
    return this.output();
  }

  markedLines(): Promise<string[]> {
    return this.root.locator(".cm-error-line, .cm-warning-line").allTextContents();
  }

  /** CodeMirror draws only the lines near the screen, so this asks its state for all of them. */
  source(): Promise<string> {
    return this.editor.evaluate((content) => String(content.cmTile.root.view.state.doc));
  }

  /** The checker's reports, once any check in progress has ended. */
  async reports(): Promise<{ line: number; rule: string; text: string }[]> {
    await this.checker.and(this.root.page().locator("[aria-busy=false]")).waitFor();
    return this.checker.locator("[data-rule]").evaluateAll((reports) =>
      reports.map((report) => ({
        line: Number(report.dataset.line),
        rule: report.dataset.rule!,
        text: report.querySelector("samp")!.textContent,
      })),
    );
  }

  async check(source: string): ReturnType<Workbench["reports"]> {
    await this.type(source);
    return this.reports();
  }

  /** TypeScript's errors, once any check in progress has ended. */
  async typeErrors(): Promise<string[]> {
    await this.reports();
    const list = this.root.getByRole("status", { name: "TypeScript" });
    return list.locator("[data-line]").allTextContents();
  }

  dialect(): Promise<string | null> {
    return this.root.getByRole("button", { pressed: true }).textContent();
  }

  async underlined(by: keyof typeof underlines = "checker"): Promise<string> {
    return (await this.editor.locator(underlines[by]).allTextContents()).join("");
  }

  /** Rests the pointer on the first underline, until its tooltip shows. */
  async hover(): Promise<void> {
    await this.editor.locator(underlines.checker).first().hover();
    await this.tooltip.waitFor();
  }
}

/** `workbench` is the home page's first example, as new, with a compiler that tests share. */
export const test = base.extend<{ workbench: Workbench }>({
  workbench: async ({ sharedPage }, use) => {
    await visit(sharedPage, ".");
    await use(new Workbench(sharedPage));
  },
});
