// Every error, warning and rule is taken from the source, so a new one is tried as well.
import { ruleNames } from "@constguard/check";
import { InvariantError } from "@constguard/invariant";
import { LazyCycleError } from "@constguard/lazy";
import { ReadonlyError, type ReadonlyErrorCode } from "@constguard/readonly";
import type { Page } from "playwright-core";
import { expect } from "vitest";
import { errorCodes } from "../../../packages/readonly/src/model/error-codes";
import { exampleFiles, read } from "../src/manual/repository";
import { ruleExamples } from "../src/manual/rule-examples";
import { messagesGivenTo } from "../src/manual/source-messages";
import { parseExample } from "../src/runner/example-file";
import { open, siteUrl, test } from "./support/browser";

/** Pastes a query, takes the first result, and gives the route that it leads to. */
async function firstResult(page: Page, query: string): Promise<string> {
  if (!page.url().startsWith(siteUrl)) await open(page, "api/");
  await page.evaluate(() => history.replaceState(history.state, "", "#searching"));
  const box = page.getByLabel("Search").first();
  await box.click();
  await page.locator("input[aria-label=Search][role=combobox]").waitFor();
  await box.fill("");
  await page.getByRole("option").first().waitFor({ state: "hidden" });
  await box.fill(query.replaceAll("\n", " "));
  await page.getByRole("option").first().click();
  await page.waitForURL(({ hash }) => hash !== "#searching");
  const route = page.url().slice(siteUrl.length);
  const [path, anchor] = route.split("#");
  await page.locator(`link[rel=canonical][href$="/${path}"]`).waitFor({ state: "attached" });
  if (anchor) await page.locator(`article [id="${anchor}"]`).waitFor();
  return route;
}

const withNames = (template: string): string => template.replaceAll("…", "Basket.lineItems");
const path = "Basket.lineItems[3].unitPrice";
const codes = Object.keys(errorCodes) as ReadonlyErrorCode[];

test.for([
  ...codes.map((code) => new ReadonlyError(code, "call applyDiscount()", path, "Basket")),
  ...(["construct", "before", "after"] as const).map(
    (phase) => new InvariantError("Basket", "applyDiscount", phase, "the total is not negative"),
  ),
  new LazyCycleError(["Basket.net", "Basket.gross", "Basket.net"]),
])("$message leads to its section", async (error, { sharedPage }) => {
  const pasted = `Uncaught ${error}\n    at checkOut (/srv/shop/src/basket.ts:41:17)`;
  expect(await firstResult(sharedPage, pasted)).toBe(`docs/errors/#${error.code}`);
});

const printed = exampleFiles
  .flatMap((file) => parseExample(read(file)).expected.map(({ text }) => text))
  .filter((text) => text.startsWith("ReadonlyError"));

test.for([...new Set(printed)])("an example's %s leads to a code", async (text, { sharedPage }) => {
  const [page, code] = (await firstResult(sharedPage, text)).split("#");
  expect(page).toBe("docs/errors/");
  if (text.includes("it is read-only")) expect(code).toBe("readonly");
  else expect(codes.filter((it) => it !== "readonly")).toContain(code);
});

test.for(messagesGivenTo("console.warn"))(
  "%s leads to its section",
  async (text, { sharedPage }) => {
    const [page, anchor] = (await firstResult(sharedPage, withNames(text))).split("#");
    expect(page).toBe("docs/errors/");
    const quoted = await sharedPage.locator(`[id="${anchor}"] + div`).textContent();
    const start = text.split("…").find((part) => /\w+ \w+ \w+/.test(part))!;
    expect(quoted).toContain(start.trim().split(" ").slice(0, 4).join(" "));
  },
);

test.for(messagesGivenTo("TypeError"))("%s leads to the errors", async (text, { sharedPage }) => {
  const route = await firstResult(sharedPage, `TypeError: ${withNames(text)}`);
  expect(route).toMatch(/^docs\/errors\/#typeerror/);
});

test.for(ruleNames)("%s leads to its page, by name and by report", async (rule, { sharedPage }) => {
  const { message } = ruleExamples.flatMap((it) => it.reports).find((it) => it.rule === rule)!;
  const renamed = message.replaceAll(/`[^`]*`/g, "`basket.lineItems`");
  const line = `src/basket.ts:41:17  error  ${renamed}  constguard/${rule}`;
  for (const query of [`constguard/${rule}`, renamed, line]) {
    expect(await firstResult(sharedPage, query), query).toBe(`docs/rules/${rule}/`);
  }
});

test.for([
  ...codes.filter((code) => code.includes("-")).map((code) => [code, `docs/errors/#${code}`]),
  ["could not be cloned", "docs/errors/#datacloneerror"],
  [
    "DataCloneError: Failed to execute 'postMessage' on 'Worker': #<Basket> could not be cloned.",
    "docs/errors/#datacloneerror",
  ],
  [
    "Uncaught SyntaxError: Invalid or unexpected token (at basket.js:3:3)",
    "docs/errors/#syntaxerror",
  ],
  ["C++", "docs/from-cpp/"],
  ["ShallowReadonly", "api/readonly/"],
])("%s leads to %s", async ([query, route], { sharedPage }) => {
  expect(await firstResult(sharedPage, query!)).toContain(route);
});

test("the page of all results has the answers too", async ({ page }) => {
  await open(page, "search/?q=constguard/no-write");
  const first = page.locator("article h2 a").first();
  expect(await first.getAttribute("href")).toContain("docs/rules/no-write/");
});
