import { basename } from "node:path";
import { expect } from "vitest";
import { toHash } from "../src/runner/playground-link";
import { open, test } from "./support/browser";
import { report } from "./support/expected";
import { Workbench } from "./support/workbench";

const source = 'console.log("naïve + 100% & #1");';

test("a link carries the code and the dialect", async ({ page }) => {
  await open(page, "playground/");
  const author = new Workbench(page);
  await author.type(source);
  await author.press("legacy");
  await author.press("Copy link");
  await page.getByText("Link copied").waitFor();

  const other = await page.context().newPage();
  await open(other, await page.evaluate(() => navigator.clipboard.readText()));
  const reader = new Workbench(other);
  await expect.poll(() => reader.editor.textContent()).toBe(source);
  expect(await reader.root.getByRole("button", { pressed: true }).textContent()).toBe("legacy");
  await reader.press("Run");
  expect(await reader.output()).toEqual([{ kind: "log", text: "naïve + 100% & #1" }]);
});

test("code from a link waits for Run, even when it is edited", async ({ page }) => {
  const workers: string[] = [];
  page.on("worker", (it) => workers.push(basename(it.url())));
  await open(page, `playground/${toHash({ source, dialect: "standard" })}`);
  await page.getByText("came from a link").waitFor();
  const workbench = new Workbench(page);
  await workbench.press("legacy");
  await workbench.type("console.log(1);");
  await workbench.reports();
  expect([await workbench.status(), workers]).toEqual(["idle", ["compiler.js"]]);
});

test("a second link in the same tab waits as well", async ({ page }) => {
  await open(page, "playground/");
  const workbench = new Workbench(page);
  await workbench.run("1;");
  await open(page, `playground/${toHash({ source, dialect: "standard" })}`);
  await expect.poll(() => workbench.editor.textContent()).toBe(source);
  expect(await workbench.status()).toBe("idle");
});

test("a link that was cut short says so", async ({ page }) => {
  await open(page, `playground/${toHash({ source, dialect: "standard" }).slice(0, -9)}`);
  expect(await page.getByRole("alert").textContent()).toContain("damaged");
});

test("an example opens in the Playground with its edits and its reports", async ({ page }) => {
  const faulty = `import { readonly } from "@constguard/readonly";
class Counter { n = 0; @readonly next() { return ++this.n; } }`;
  await open(page, ".");
  const workbench = new Workbench(page);
  await workbench.type(faulty);
  await workbench.root.getByRole("link", { name: "Open in Playground" }).click();
  await page.getByText("came from a link").waitFor();
  await expect.poll(() => workbench.source()).toBe(faulty);
  await expect.poll(() => workbench.reports()).toEqual([report(2, "no-write")]);
});
