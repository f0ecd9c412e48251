import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";

const main = fileURLToPath(new URL("../dist/main.js", import.meta.url));
const run = spawnSync(process.execPath, [main], { encoding: "utf8" });

// The advice that ends each error is left to the packages' own tests.
const lines = run.stdout
  .split("\n")
  .map((line) => line.trim().replace(/((?:Error|warning): [^:]+): .*/, "$1"));

test("the program ends cleanly", () => {
  expect({ status: run.status, stderr: run.stderr }).toEqual({ status: 0, stderr: "" });
});

test("it prints its results, and each refused mistake", () => {
  const order = "1 teapot, 2 oolong, 4 mugs; placed 2025-03-03";
  expect(lines.filter((line) => line && !/^(\d+\.|>) /.test(line))).toEqual([
    expect.stringMatching(/^src\/delivery.ts:10:10 - error constguard\/no-constant-write: /),
    expect.stringMatching(/^10 +return Object.assign\(DEFAULTS, wishes\);$/),
    expect.stringMatching(/^~+$/),
    "Found 1 error in 1 file.",
    "Ada asks for gift wrap: true",
    "Bob does not, and gets it too: true",
    expect.stringMatching(/^src\/takings.ts:9:12 - error constguard\/no-write: /),
    "9     return this.cents.sort((a, b) => b - a)[0];",
    expect.stringMatching(/^~+$/),
    "Found 1 error in 1 file.",
    "ReadonlyError: Cannot set Takings.cents[0]",
    "The days are still in order: 4200, 9100, 5600",
    `Order: ${order}`,
    "Total: $58.50",
    "Look-ups, counted in a @mutable field: 3",
    "ReadonlyError: Cannot set Money.cents",
    "ReadonlyError: Cannot call delete() on Catalogue.products",
    "ReadonlyError: Cannot call sort() on Order.lines",
    `The order is intact: ${order}`,
    "warning: Cannot call sort() on Order.lines",
    "warning: Cannot call setUTCDate() on Order.placedAt",
    "What they did to a copy: 2 oolong, 4 mugs, 1 teapot; placed 2025-03-10",
    "Save $4.25 until 2025-03-10",
    `The order is intact: ${order}`,
    "Built yet: false",
    "Kitchen aisle: teapot, mugs",
    "Built yet: true",
    "Balance, read through a view: $21.50",
    "ReadonlyError: Cannot call spend() on GiftCard",
    "InvariantError: An invariant of GiftCard is broken after GiftCard.spend",
  ]);
});

test("the errors say what to do", () => {
  expect(run.stdout).toMatch(/Order.lines: it is read-only\. .* Change a copy\(\)/);
  expect(run.stdout).toContain("a card is never overdrawn");
});

test("check reports each write that breaks a mark in the shop, and nothing else", () => {
  const cwd = fileURLToPath(new URL("..", import.meta.url));
  const command = ["node_modules/@constguard/check/bin/constguard.js", "check", "--json"];
  const { stdout } = spawnSync(process.execPath, command, { cwd, encoding: "utf8" });
  expect(JSON.parse(stdout).map(({ message }) => message.split("`")[1])).toEqual([
    "total.cents -= 100",
    'catalogue.products.delete("mugs")',
    "withReadonlyArgs(carelessDiscount)",
    "shownCard.spend(total)",
    "this.cents.sort((a, b) => b - a)",
  ]);
});
