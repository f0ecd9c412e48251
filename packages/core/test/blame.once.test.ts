import { blame, configure, report } from "@constguard/core";
import { expect, test } from "vitest";
import { takeWarnings } from "../../../tests/support/warnings.js";

/** As on Bun after a tail call, this function has no frame on the stack. */
function entry() {}

const violation = () => blame(Object.assign(new Error("No."), { code: "test" }), entry);

test("an error keeps its frames when the function to cut at has none", () => {
  expect(violation().stack).toContain("blame.once.test.ts");
});

test("such errors are still warned of once for each place", async () => {
  configure({ mode: "warn" });
  for (let round = 0; round < 2; round++) {
    report(violation());
    report(violation());
  }
  expect(await takeWarnings()).toHaveLength(2);
});
