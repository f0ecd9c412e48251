import * as guards from "@constguard/readonly";
import { expect, test } from "vitest";
import * as off from "../src/off.js";

test("the exports are the promised ones, in the off build too", () => {
  const names = [
    "ReadonlyError",
    "asReadonly",
    "assertUnchanged",
    "borrow",
    "configure",
    "copy",
    "defineGuard",
    "guarded",
    "isReadonly",
    "mutable",
    "nonmutating",
    "readonly",
    "readonlyArgs",
    "same",
    "unwrap",
    "withReadonlyArgs",
  ];
  expect(Object.keys(guards).sort()).toEqual(names);
  expect(Object.keys(off).sort()).toEqual(names);
});
