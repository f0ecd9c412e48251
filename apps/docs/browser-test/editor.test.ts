import { expect } from "vitest";
import { open, problems, visit } from "./support/browser";
import { test, Workbench } from "./support/workbench";

const log = (text: string) => ({ kind: "log", text });
const notice = (text: string) => ({ kind: "notice", text: expect.stringContaining(text) });
const error = (line: number, text: string) => ({
  kind: "error",
  line,
  text: expect.stringContaining(text),
});

test("the compiler loads at the first run, and once", async ({ page }) => {
  const loads: string[] = [];
  page.on("request", (it) => it.url().includes("compiler") && loads.push(it.url()));
  await open(page, ".");
  await page.waitForLoadState("networkidle");
  expect(loads).toEqual([]);
  await new Workbench(page).run("1;");
  await new Workbench(page).run("2;");
  expect(loads).toHaveLength(1);
});

test("the edits that the landing page suggests have their effect", async ({ sharedPage: page }) => {
  await visit(page, ".");
  const workbench = new Workbench(page, 1);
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

test("Reset brings the example back", async ({ workbench }) => {
  const original = await workbench.editor.textContent();
  await workbench.run("console.log(1);");
  await workbench.press("Reset");
  await expect.poll(() => workbench.editor.textContent()).toBe(original);
  expect(await workbench.status()).toBe("idle");
  await workbench.editor.press("ControlOrMeta+Enter");
  expect(await workbench.output()).toEqual([error(9, "Cannot call sort()")]);
});

test("the switch changes the dialect", async ({ workbench }) => {
  const source = "@((...args: unknown[]) => console.log(args.length)) class A {}";
  expect(await workbench.run(source)).toEqual([log("2")]);
  await workbench.press("legacy");
  expect(await workbench.output()).toEqual([log("1")]);
});

test("a decorator that the dialect lacks is an error", async ({ workbench }) => {
  const onParameter = "const d = () => {};\nclass A { f(@d x) {} }";
  expect(await workbench.run(onParameter)).toEqual([error(2, "Only legacy")]);
  await workbench.press("legacy");
  expect(await workbench.output()).toEqual([]);
  expect(await workbench.run("class A { @d accessor #x; }")).toEqual([error(1, "Only standard")]);
});

test.for([
  ["an endless loop", "while (true) {}", "endless loop"],
  ["an endless chain of promises", "while (true) await null;", "endless loop"],
  ["a timer that never ends", "setInterval(() => {}, 10);", "still pending"],
  ["a flood of lines", "while (true) console.log(1);", "printed too much"],
  ["one huge line", 'console.log("x".repeat(1e7));', "printed too much"],
])("%s is stopped, and the page lives on", async ([, source, message], { workbench }) => {
  const output = await workbench.run(`console.log("first");\n${source}`);
  expect([output[0], output.at(-1)]).toEqual([log("first"), notice(message!)]);
  expect(JSON.stringify(output).length).toBeLessThan(100_000);
  expect(await workbench.run("console.log(2);")).toEqual([log("2")]);
});

test.for([
  ["a syntax error", "const = 1;", "SyntaxError"],
  ["a syntax error that only the engine finds", "let a; let a;", "SyntaxError"],
  ["an error in a timer", 'setTimeout(() => JSON.parse("{"), 200);', "JSON"],
  ["an unhandled rejection", 'Promise.reject(new Error("late"));', "late"],
  ["an unknown import", 'import "left-out";', 'Cannot import "left-out"'],
])("%s shows its line", async ([, source, message], { workbench }) => {
  expect(await workbench.run(`type T = 1;\n\n${source}`)).toEqual([error(3, message!)]);
  await expect.poll(() => workbench.markedLines()).toEqual([source]);
});

test("output is text", async ({ workbench }) => {
  const html = "<img src=x><b>bold</b>";
  const output = await workbench.run(`console.log("${html}"); throw Error("${html}");`);
  expect(output).toEqual([log(html), error(1, html)]);
  expect(await workbench.root.getByRole("log").locator("img, b").count()).toBe(0);
});

test("a view prints as its source", async ({ workbench }) => {
  const source = `import { asReadonly } from "@constguard/readonly";
console.log([asReadonly(new Map([[1, new Date(0)]]))]);`;
  expect(await workbench.run(source)).toEqual([
    log("[ Map(1) { 1 => 1970-01-01T00:00:00.000Z } ]"),
  ]);
});

test("a compiler that fails to load can be tried again", async ({ page }) => {
  await open(page, ".");
  const workbench = new Workbench(page);
  await page.context().route("**/compiler.js", (route) => route.abort());
  expect(await workbench.run("console.log(1);")).toEqual([notice("Could not load")]);
  expect(await workbench.reports()).toEqual([]);
  expect(await workbench.checker.textContent()).toContain("Could not load");
  problems.length = 0;
  await page.context().unrouteAll();
  expect(await workbench.run("console.log(2);")).toEqual([log("2")]);
});
