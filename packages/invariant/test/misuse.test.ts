import * as exported from "@constguard/invariant";
import { expect, test } from "vitest";
import * as off from "../src/off.js";

const { invariant } = exported;

function onClass(decorator) {
  @decorator
  class Target {}
  return Target;
}

function onMethod(decorator) {
  class Target {
    @decorator static run() {}
  }
  return Target;
}

test("without its check, it names its place and what to write", () => {
  const advice = "It needs a check. Write @invariant((self) => …";
  expect(() => onClass(invariant)).toThrow(`cannot go on the class Target. ${advice}`);
  expect(() => onMethod(invariant)).toThrow(`run. ${advice}`);
});

test.each([[[]], [["size > 0"]], [[true]], [[() => true, 5]]])("%j is no check", (args) => {
  expect(() => invariant(...args)).toThrow("@invariant needs a check.");
});

test("it is refused on a member", () => {
  expect(() => onMethod(invariant(() => true))).toThrow(/the method \S*run\. Put it on the class/);
});

test("a check that gives a promise, which would always pass, is refused", () => {
  expect(() => invariant(async () => false)).toThrow("cannot be async");
  const Target = onClass(invariant(() => Promise.resolve(false)));
  expect(() => new Target()).toThrow("An invariant of Target is async.");
});

test("the constguard-off build has the same exports, and checks nothing", () => {
  const names = ["InvariantError", "configure", "invariant"];
  expect([exported, off].map((it) => Object.keys(it).sort())).toEqual([names, names]);
  const Target = onClass(off.invariant(() => false));
  expect(new Target()).toBeInstanceOf(Target);
});
