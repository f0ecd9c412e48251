import { chromium } from "playwright-core";
import { afterAll, expect, test } from "vitest";
import { Reader } from "../guides/reader.js";
import { whileServing } from "../guides/server.js";
import { findChromium } from "../support/runtimes.js";

// Each test goes on from where the one before it stopped, as a reader does.
const reader = new Reader("guides/vite-react.md");
const browser = await chromium.launch({ executablePath: findChromium() });
afterAll(() => browser.close());

const address = "--host $HOST --port $PORT --strictPort";

function visit(command, action) {
  return whileServing(reader.folder, command, async (url) => {
    const page = await browser.newPage();
    page.setDefaultTimeout(120_000);
    try {
      return await action(page, url);
    } finally {
      await page.close();
    }
  });
}
const inDevelopment = (action) => visit(`npm run dev -- ${address}`, action);
const inProduction = (action) => visit(`npm run preview -- ${address}`, action);

async function errorOfBlankPage(page, url) {
  const [error] = await Promise.all([page.waitForEvent("pageerror"), page.goto(url)]);
  expect(await page.locator("#root").innerHTML()).toBe("");
  return `${error.name}: ${error.message}`;
}

/** The buttons as the page opens, and after a click on "Bun". */
async function buttonsAroundClick(page, url) {
  const problems = [];
  page.on("pageerror", (error) => problems.push(error.message));
  page.on("console", (message) => {
    if (["warning", "error"].includes(message.type())) problems.push(message.text());
  });
  const buttons = () =>
    page.$$eval("button", (all) =>
      all.map((it) => `${it.textContent} ${it.style.color} ${it.ariaPressed}`),
    );
  await page.goto(url);
  await page.getByText("Bun").waitFor();
  const before = await buttons();
  await page.getByText("Bun").click();
  await page.getByRole("button", { name: "Bun", pressed: true }).waitFor();
  expect(problems).toEqual([]);
  return [before, await buttons()];
}

const working = [
  ["Tea green true", "Bun brown false"],
  ["Tea green false", "Bun brown true"],
];

test("the template takes the packages and the settings", async () => {
  await reader.follow("Create the app");
  await reader.follow("Set it up");
  expect(await reader.run("npm ls --depth 0")).toMatch(/oxlint@[^]*typescript@7/);
});

test("the linter finds the two lines that work only in production", async () => {
  await reader.follow("Hand data to a component");
  await reader.run("npx vite build");
  expect(await inProduction(buttonsAroundClick)).toEqual(working);
  expect(await inDevelopment(errorOfBlankPage)).toMatch(/^ReadonlyError: .*style/);
});

test("without the setting, the build succeeds and the page is blank", async () => {
  await reader.whileChanged(
    "tsconfig.app.json",
    ['"experimentalDecorators": true,', ""],
    async () => {
      await reader.run("npm run build");
      expect(await inProduction(errorOfBlankPage)).toMatch(/^SyntaxError/);
    },
  );
});

test("with a copy of the style, the page shows but nothing is selected", async () => {
  await reader.follow("Mend `style`");
  const [atFirst] = await inDevelopment(buttonsAroundClick);
  expect(atFirst).toEqual(["Tea green false", "Bun brown false"]);
});

test("with same(), both builds work alike, and production has no guards", async () => {
  await reader.follow("Mend the selection");
  expect(await inDevelopment(buttonsAroundClick)).toEqual(working);
  expect(await inProduction(buttonsAroundClick)).toEqual(working);
  const bundle = await reader.run("cat dist/assets/*.js");
  expect(bundle).toContain("aria-pressed");
  expect(bundle).not.toContain("it is read-only");
});

test("the linter, the command, the test and the development build catch the bug", async () => {
  await reader.follow("Catch a bug");
  await expect(reader.run("npx constguard check")).rejects.toThrow(/App.tsx:7:.*no-write/);
  expect(await inDevelopment(errorOfBlankPage)).toContain("Cannot call sort() on Catalog.products");
});

test("the fix ends the page", async () => {
  await reader.follow("Fix it");
  expect(reader.unreadSections).toEqual([]);
});
