import { expect } from "vitest";
import { open, problems } from "./support/browser";
import { error, log, notice } from "./support/expected";
import { spreadWrites } from "./support/spread-writes";
import { test, Workbench } from "./support/workbench";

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

test("Reset brings the example back", async ({ workbench }) => {
  const original = await workbench.editor.textContent();
  const stated = await workbench.log.locator("samp").allTextContents();
  await workbench.run("console.log(1);");
  await workbench.press("Reset");
  await expect.poll(() => workbench.editor.textContent()).toBe(original);
  expect(await workbench.status()).toBe("idle");
  await workbench.editor.press("ControlOrMeta+Enter");
  expect(await workbench.printed()).toEqual(stated);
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

test.for(spreadWrites)(
  "$name is marked on its own line",
  async ({ source, line }, { workbench }) => {
    expect(await workbench.run(source)).toEqual([error(line, "ReadonlyError")]);
    await expect.poll(() => workbench.markedLines()).toEqual([source.split("\n")[line - 1]]);
  },
);

test("counts, groups and stopwatches are printed", async ({ workbench }) => {
  await workbench.run(`console.count(); console.count(); console.countReset(); console.count();
console.group("outer"); console.log("a\\nb"); console.groupEnd(); console.log("after");
console.time("job"); console.timeEnd("job"); console.timeEnd("job");`);
  expect(await workbench.printed()).toEqual([
    ...["default: 1", "default: 2", "default: 1", "outer", "  a\n  b", "after"],
    expect.stringMatching(/^job: [\d.]+ms$/),
    'There is no console.time("job").',
  ]);
});

test("work that waits for the browser is not called silent", async ({ workbench }) => {
  const page = workbench.root.page();
  await workbench.type(`new BroadcastChannel("test").onmessage = ({ data }) => console.log(data);`);
  await workbench.press("Run");
  expect(await workbench.output()).toEqual([]);
  expect(await workbench.log.textContent()).toContain("Nothing printed so far");
  await page.evaluate(() => new BroadcastChannel("test").postMessage("late"));
  await expect.poll(() => workbench.printed()).toEqual(["late"]);
});

test("a program is called silent once its time is up", async ({ workbench }) => {
  await workbench.run("1;");
  await workbench.log.getByText("It ran, and printed nothing.").waitFor();
  expect(await workbench.output()).toEqual([]);
});

test.for(["compiler.js", "runner.js"])(
  "a %s that stalls is given up on",
  async (script, { page }) => {
    await page.clock.install();
    await page
      .context()
      .route(`**/${script}`, (route) =>
        route.fulfill({ contentType: "text/javascript", body: "" }),
      );
    await open(page, ".");
    const workbench = new Workbench(page);
    const loaded = page
      .context()
      .waitForEvent("requestfinished", (it) => it.url().endsWith(script));
    await workbench.type("console.log(1);");
    await loaded;
    await expect
      .poll(async () => {
        await page.clock.fastForward(10_000);
        return [await workbench.status(), await workbench.checker.getAttribute("aria-busy")];
      })
      .toEqual(["done", "false"]);
    expect(await workbench.output()).toEqual([notice("did not answer")]);
    await page.context().unrouteAll();
    expect(await workbench.run("console.log(2);")).toEqual([log("2")]);
  },
);

test("without the editor's script, the code is shown and still runs", async ({ page }) => {
  await page.context().route("**/assets/js/*", async (route) => {
    const response = await route.fetch();
    const isEditor = (await response.text()).includes("cm-error-line");
    await (isEditor ? route.abort() : route.fulfill({ response }));
  });
  await page.goto(".");
  const workbench = new Workbench(page);
  await workbench.root.getByText("Could not load the editor").waitFor();
  expect(await workbench.root.locator("pre").textContent()).toContain("console.log(");
  const stated = await workbench.log.locator("samp").allTextContents();
  await workbench.press("Run");
  expect(await workbench.printed()).toEqual(stated);
  await page.context().unrouteAll({ behavior: "ignoreErrors" });
  problems.length = 0;
});
