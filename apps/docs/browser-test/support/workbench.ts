import type { Locator, Page } from "playwright-core";
import type { Entry } from "../../src/runner/program";

/** One live example, as a reader works it. */
export class Workbench {
  readonly root: Locator;
  readonly editor: Locator;

  constructor(page: Page, position = 0) {
    this.root = page.getByRole("figure", { name: "Live example" }).nth(position);
    this.editor = this.root.getByRole("textbox");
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
    await this.editor.getByText(source.split("\n").at(-1)!).waitFor();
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

  async run(source: string): Promise<Entry[]> {
    await this.type(source);
    await this.press("Run");
    return this.output();
  }

  markedLines(): Promise<string[]> {
    return this.root.locator(".cm-error-line, .cm-warning-line").allTextContents();
  }
}
