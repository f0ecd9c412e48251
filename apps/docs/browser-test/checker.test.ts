import { scanRules } from "@constguard/check";
import { describe, expect } from "vitest";
import { ruleExamples } from "../src/manual/rule-examples";
import { dialects } from "../src/runner/dialect";
import { toHash } from "../src/runner/playground-link";
import { open, problems, visit } from "./support/browser";
import { error, report } from "./support/expected";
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

// The editor knows no library but ours, and has no `useDefineForClassFields` with legacy decorators.
const wrongExamples = scanRules.flatMap(
  (rule) =>
    ruleExamples.find(
      (it) =>
        it.rule === rule &&
        it.heading === "Wrong" &&
        !it.flags?.includes("define") &&
        !/ from "(?!@constguard)/.test(it.source),
    ) ?? [],
);

test.for(wrongExamples)("the editor runs scan's $rule", async (example, { workbench }) => {
  await workbench.press(example.dialects[0]!);
  const reports = await workbench.check(example.source.trim());
  expect(reports.map(({ rule }) => rule)).toContain(example.rule);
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
function order(items: number[]) { items.sort(); }`;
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

test("Reset brings the reports back", async ({ workbench }) => {
  await expect.poll(() => workbench.underlined()).not.toBe("");
  const original = [await workbench.reports(), await workbench.underlined()];
  expect(await workbench.check("1;")).toEqual([]);
  await workbench.press("Reset");
  await expect
    .poll(async () => [await workbench.reports(), await workbench.underlined()])
    .toEqual(original);
});

test("the Playground opens with its report, and checks an edit", async ({ sharedPage }) => {
  await visit(sharedPage, "playground/");
  const workbench = new Workbench(sharedPage);
  await workbench.editor.press("F8");
  await expect.poll(() => workbench.underlined()).toContain("shared.add(");
  expect(await workbench.check("1;")).toEqual([]);
});

test("the Playground checks a link's code without running it", async ({ page }) => {
  const source = sorting.replaceAll("\n", "\r\n");
  await open(page, `playground/${toHash({ source, dialect: "standard" })}`);
  await page.getByText("came from a link").waitFor();
  const workbench = new Workbench(page);
  await expect.poll(() => workbench.reports()).toEqual([report(4, "no-write")]);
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

test("a report shows code as code, with no backticks", async ({ workbench }) => {
  await workbench.check(sorting);
  await workbench.hover();
  for (const place of [workbench.checker, workbench.tooltip]) {
    expect(await place.locator("code").allTextContents()).not.toEqual([]);
    expect(await place.textContent()).not.toContain("`");
  }
});

test("a type error is shown apart from the reports, until it is mended", async ({ workbench }) => {
  const source = `${sorting}\nconst n: number = "five";`;
  expect(await workbench.check(source)).toEqual([report(4, "no-write")]);
  expect(await workbench.typeErrors()).toEqual([
    "Line 7Type 'string' is not assignable to type 'number'.",
  ]);
  await expect.poll(() => workbench.underlined("TypeScript")).toBe("n");
  expect(await workbench.underlined()).toBe("this.items.sort()");
  await workbench.type("const n: number = 5;");
  expect(await workbench.typeErrors()).toEqual([]);
});

test.for(dialects)(
  "a misspelt import is named, with %s decorators",
  async (dialect, { workbench }) => {
    await workbench.press(dialect);
    const output = await workbench.run(sorting.replaceAll(/readonly(?= )/g, "readOnly"));
    expect(output).toEqual([error(4, 'has no export named "readOnly"')]);
    expect(await workbench.typeErrors()).toEqual([
      expect.stringMatching(/^Line 1.*'readOnly'. Did you mean 'readonly'/),
    ]);
  },
);
