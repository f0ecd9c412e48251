import { expect, test } from "vitest";
import { Reader } from "../guides/reader.js";
import { whileServing } from "../guides/server.js";
import { addFixture } from "../support/projects.js";

// Each test goes on from where the one before it stopped, as a reader does.
const reader = new Reader("guides/nestjs.md");

const guardsOn = "node dist/main";
const guardsOff = "npm run start:prod";

/** Places an order over HTTP, charges it, and then places one that is not valid. */
function answersOf(command) {
  return whileServing(reader.folder, command, async (url) => {
    async function post(path, body = {}) {
      const headers = { "content-type": "application/json" };
      const response = await fetch(url + path, {
        method: "POST",
        headers,
        body: JSON.stringify(body),
      });
      return response.ok ? response.json() : response.status;
    }
    return {
      placed: await post("/orders", { customer: "Ada", lines: [{ cents: 500, unknown: true }] }),
      charged: await post("/orders/1/charge"),
      invalid: await post("/orders", { customer: "Ada", lines: [{ cents: "five" }] }),
    };
  });
}

const order = { id: 1, customer: "Ada", lines: [{ cents: 500 }], charged: 0 };

test("the template takes the packages and the settings", async () => {
  await reader.follow("Create the app");
  await reader.follow("Set it up");
});

test("the app lints, passes its tests, and answers alike with and without guards", async () => {
  await reader.follow("Entities");
  await reader.follow("DTOs");
  await reader.follow("Injected services");
  const answers = { placed: order, charged: { ...order, charged: 500 }, invalid: 400 };
  expect(await answersOf(guardsOn)).toEqual(answers);
  expect(await answersOf(guardsOff)).toEqual(answers);
});

test("what the page and the messages advise holds with TypeORM and ValidationPipe", async () => {
  addFixture(reader.folder, "nest-advice");
  expect(await reader.run("npx vitest run advice")).toMatch(/Tests +\d+ passed/);
});

test("without the setting, the linter and a warning both name it", async () => {
  const setting = '"useDefineForClassFields": false';
  await reader.whileChanged("tsconfig.json", [`${setting},`, ""], async () => {
    const linted = reader.run("npx oxlint src/order.entity.ts");
    await expect(linted).rejects.toThrow(RegExp(`effective-decorator[^]*${setting}`));
    expect(await reader.run("npm test -- src")).toMatch(
      RegExp(`not guard Order.customer.*${setting}`),
    );
  });
});

test("the linter and the test catch a bug that would change the saved prices", async () => {
  await reader.follow("Catch a bug");
  await reader.run("npm run build");
  expect((await answersOf(guardsOn)).charged).toBe(500);
  expect((await answersOf(guardsOff)).charged.lines).toEqual([{ cents: 600 }]);
});

test("the fix ends the page", async () => {
  await reader.follow("Fix it");
  expect(reader.unreadSections).toEqual([]);
});
