// The tests that depend on what the home page's examples say. The others type their own code.
import { expect } from "vitest";
import { screens, seriousViolations, setScreen } from "./support/accessibility";
import { open, visit } from "./support/browser";
import { error, log, report } from "./support/expected";
import { test, Workbench } from "./support/workbench";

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

  expect(
    await workbench.check(
      'import { asReadonly } from "@constguard/readonly";\nasReadonly([2, 1] as number[]).sort();',
    ),
  ).not.toEqual([]);
  const large = loads.filter((name) => name !== "runner.js");
  expect(large).toEqual(["compiler.js", "declarations.json"]);
});

test("is right that the bug runs in silence without the decorator", async ({ workbench }) => {
  const unguarded = (await workbench.source()).replace("@readonly best", "best");
  await workbench.type(unguarded);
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

test("scan finds a bug in unmarked code, and its suggestion fixes it", async ({
  sharedPage: page,
}) => {
  await visit(page, ".");
  const workbench = new Workbench(page, 1);
  expect(await workbench.reports()).toEqual([report(5, "no-constant-write")]);
  await workbench.checker.getByRole("button").first().click();
  expect(await workbench.reports()).toEqual([]);
  expect(await workbench.printed()).toEqual(["Ada: dark", "new user: light"]);
});

test("the edits that the landing page suggests have their effect", async ({ sharedPage: page }) => {
  await visit(page, ".");
  const workbench = new Workbench(page, 2);
  await workbench.editor.getByText("return (item.price").click();
  for (const key of ["End", ...Array(5).fill("ArrowLeft"), "Delete"])
    await page.keyboard.press(key);
  await expect.poll(() => workbench.output()).toContainEqual(log("[ 2, 3 ]"));
  expect(await workbench.markedLines()).toEqual([]);

  await page.keyboard.press("ControlOrMeta+End");
  await page.keyboard.type("\nview.items.pop()");
  await expect.poll(() => workbench.output()).toContainEqual(error(15, "Cannot call pop()"));
  await expect.poll(() => workbench.markedLines()).toEqual(["view.items.pop()"]);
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
