import { describe, expect } from "vitest";
import { dialects } from "../src/runner/dialect";
import { toHash } from "../src/runner/playground-link";
import { screens, seriousViolations, setScreen } from "./support/accessibility";
import { open, problems, visit } from "./support/browser";
import { test, Workbench } from "./support/workbench";

const sorting = `import { readonly } from "@constguard/readonly";
class List {
  items = [2, 1];
  @readonly sorted() { return this.items.sort(); }
}
console.log(new List().sorted());`;

const comparing = `import { readonly } from "@constguard/readonly";
class Picker {
  chosen = {};
  @readonly has(item: object) { return this.chosen === item; }
}
const picker = new Picker();
console.log(picker.has(picker.chosen));`;

const report = (line: number, rule: string, text = "") => ({
  line,
  rule,
  text: expect.stringContaining(text),
});

describe.each(dialects)("with %s decorators", (dialect) => {
  test.beforeEach(({ workbench }) => workbench.press(dialect));

  test("a write is underlined as it is typed, until it is gone", async ({ workbench }) => {
    expect(await workbench.check(sorting)).toEqual([report(4, "no-write", "List.sorted")]);
    await expect.poll(() => workbench.underlined()).toBe("this.items.sort()");
    expect(await workbench.check(sorting.replace("sort()", "slice()"))).toEqual([]);
    await expect.poll(() => workbench.underlined()).toBe("");
  });

  test("a hover shows the report, and applies a suggestion", async ({ workbench }) => {
    const [{ text }] = await workbench.check(sorting);
    await workbench.hover();
    expect(await workbench.tooltip.textContent()).toContain(text);
    await workbench.tooltip.getByRole("button", { name: "Mark items @mutable" }).click();
    expect(await workbench.source()).toMatch(/import \{.*mutable.*\}[^]*@mutable\s+items/);
    expect(await workbench.reports()).toEqual([]);
    expect(await workbench.output()).toEqual([{ kind: "log", text: "[ 1, 2 ]" }]);
  });

  test("the keyboard applies a fix, and undoes it in one step", async ({ workbench }) => {
    expect(await workbench.check(comparing)).toEqual([report(4, "no-view-identity")]);
    expect(await workbench.output()).toEqual([{ kind: "log", text: "false" }]);
    const { keyboard } = workbench.root.page();
    for (const key of ["Tab", "Tab", "Enter"]) await keyboard.press(key);
    expect(await workbench.source()).toContain("same(this.chosen, item)");
    expect(await workbench.reports()).toEqual([]);
    expect(await workbench.output()).toEqual([{ kind: "log", text: "true" }]);
    await keyboard.press("ControlOrMeta+z");
    expect(await workbench.source()).toBe(comparing);
  });

  test("a suggestion turns a view into a comparison, which runs", async ({ workbench }) => {
    await workbench.check(comparing);
    await workbench.checker.getByRole("button", { name: "Use @nonmutating" }).click();
    expect(await workbench.reports()).toEqual([]);
    expect(await workbench.printed()).toEqual(["true"]);

    const writing = sorting.replaceAll(/readonly(?= )/g, "nonmutating");
    expect(await workbench.check(writing)).toEqual([report(4, "no-write", "@nonmutating")]);
    expect(await workbench.printed()).toEqual([expect.stringMatching(/^ReadonlyError.*items/)]);
  });

  test("the types of the packages and of the browser are known", async ({ workbench }) => {
    const source = `import { asReadonly } from "@constguard/readonly";
const view = asReadonly({ count: 1, tags: new Set(["a"]) });
const save = () => history.pushState(view.tags, "");
const saveCount = () => history.pushState(view.count, "");`;
    expect(await workbench.check(source)).toEqual([report(3, "no-view-to-native")]);
  });
});

test("the checker is told the dialect", async ({ workbench }) => {
  const source = `import { readonly } from "@constguard/readonly";
class Shop { total(@readonly prices: number[]) {} }`;
  expect(await workbench.check(source)).toEqual([report(2, "effective-decorator")]);
  await workbench.press("legacy");
  expect(await workbench.reports()).toEqual([]);
});

test("a write in a helper is reported at the call, with the way to it", async ({ workbench }) => {
  const source = `${sorting.replace("this.items.sort()", "order(this.items)")}
function order(items: number[]) { return items.sort(); }`;
  expect(await workbench.check(source)).toEqual([report(4, "no-write", "\nLine 7: ")]);
});

test("a screen reader is told of a report, and F8 goes to it", async ({ workbench }) => {
  await workbench.check(sorting);
  const spoken = await workbench.checker.ariaSnapshot();
  expect(spoken).toMatch(/^- status "Checker"[^]*Line 4[^]*is a write[^]*button "Use toSorted/);
  await workbench.editor.press("F8");
  await workbench.tooltip.waitFor();
  const selected = await workbench.editor.evaluate(() => String(getSelection()));
  expect(selected).toBe("this.items.sort()");
});

test("a report is text", async ({ workbench }) => {
  const html = "<img src=x><b>bold</b>";
  const source = sorting.replace("this.items.sort()", `this.items["${html}"] = 1`);
  expect(await workbench.check(source)).toEqual([report(4, "no-write", html)]);
  await workbench.hover();
  expect(await workbench.tooltip.textContent()).toContain(html);
  expect(await workbench.root.locator("img[src=x], b").count()).toBe(0);
});

test("code that does not parse is not called clean", async ({ workbench }) => {
  expect(await workbench.check(`${sorting}\nconst = 1;`)).toEqual([]);
  expect(await workbench.checker.textContent()).toContain("Not checked");
});

test("a fix for older text is not applied", async ({ page }) => {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.context().route("**/declarations.json", (route) => held.then(() => route.continue()));
  await open(page, ".");
  const workbench = new Workbench(page);
  await workbench.editor.press("ControlOrMeta+Home");
  await page.keyboard.insertText("// Moved down.\n");
  const edited = await workbench.source();
  const suggestion = { name: "Use toSorted()" };
  expect(await workbench.checker.getByRole("button", suggestion).isDisabled()).toBe(true);
  await workbench.hover();
  await workbench.tooltip.getByRole("button", suggestion).click();
  expect(await workbench.source()).toBe(edited);
  release();
  expect(await workbench.reports()).toEqual([report(10, "no-write")]);
});

test("Reset brings the reports back", async ({ workbench }) => {
  const original = await workbench.reports();
  expect(await workbench.check("1;")).toEqual([]);
  await workbench.press("Reset");
  expect(await workbench.reports()).toEqual(original);
  await expect.poll(() => workbench.underlined()).toContain("sort");
});

test("the Playground opens with its report, and checks an edit", async ({ sharedPage }) => {
  await visit(sharedPage, "playground/");
  const workbench = new Workbench(sharedPage);
  await workbench.editor.press("F8");
  await expect.poll(() => workbench.underlined()).toContain("shared.add(");
  await sharedPage.keyboard.press("Delete");
  expect(await workbench.reports()).toEqual([]);
});

test("the Playground checks a link's code without running it", async ({ page }) => {
  const source = sorting.replaceAll("\n", "\r\n");
  await open(page, `playground/${toHash({ source, dialect: "standard" })}`);
  await page.getByText("to check it").waitFor();
  const workbench = new Workbench(page);
  await workbench.press("legacy");
  expect(await workbench.reports()).toEqual([report(4, "no-write")]);
  await expect.poll(() => workbench.underlined()).toBe("this.items.sort()");
  expect(await workbench.status()).toBe("idle");
});

test("without its declarations the checker says so, and code still runs", async ({ page }) => {
  await page.context().route("**/declarations.json", (route) => route.abort());
  await open(page, ".");
  const workbench = new Workbench(page);
  expect(await workbench.run(comparing)).toEqual([{ kind: "log", text: "false" }]);
  expect(await workbench.reports()).toEqual([]);
  expect(await workbench.checker.textContent()).toContain("Could not load the checker");
  problems.length = 0;
  await page.context().unrouteAll();
  await workbench.press("Run");
  expect(await workbench.reports()).toEqual([report(4, "no-view-identity")]);
});

describe("the home page", () => {
  test("shows one bug caught twice, and loads the checker only at an edit", async ({ page }) => {
    const loads: string[] = [];
    page.context().on("request", (it) => loads.push(...it.url().split("/workers/").slice(1)));
    await open(page, ".");
    await page.waitForLoadState("networkidle");
    const workbench = new Workbench(page);
    expect(await workbench.underlined()).toBe("this.scores.sort((a, b) => b - a)");
    expect(await workbench.reports()).toEqual([report(9, "no-write")]);
    expect(await workbench.root.getByRole("log").textContent()).toContain("Line 9ReadonlyError");
    expect([loads, page.workers()]).toEqual([[], []]);

    await workbench.checker.getByRole("button", { name: "Use toSorted()" }).click();
    expect(await workbench.reports()).toEqual([]);
    expect(await workbench.printed()).toEqual(["best: [ 95, 82 ]", "last game: 82"]);

    expect(await workbench.check(sorting)).toHaveLength(1);
    const large = loads.filter((name) => name !== "runner.js");
    expect(large).toEqual(["compiler.js", "declarations.json"]);
  });

  test("is right that the bug is silent without the decorator", async ({ workbench }) => {
    const unguarded = (await workbench.source()).replace("@readonly best", "best");
    expect(await workbench.check(unguarded)).toEqual([]);
    expect(await workbench.printed()).toEqual(["best: [ 95, 82 ]", "last game: 70"]);
  });

  test.for(screens)("shows a hover in full at width $width", async (screen, { page }) => {
    await setScreen(page, screen);
    await open(page, ".");
    const workbench = new Workbench(page);
    await workbench.hover();
    const { x, width } = (await workbench.tooltip.boundingBox())!;
    expect(x).toBeGreaterThanOrEqual(0);
    expect(x + width).toBeLessThanOrEqual(screen.width);
    expect(await seriousViolations(page)).toEqual([]);
  });
});
