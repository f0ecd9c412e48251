import { expect, test } from "vitest";
import { errorCodes } from "../../../packages/readonly/src/model/error-codes";
import { errorSections } from "../src/manual/error-sections";

test.each([...Object.keys(errorCodes), "invariant", "lazy-cycle"])("%s has a section", (code) => {
  expect(errorSections.map(({ heading }) => heading)).toContain(code);
});

test.each(errorSections)("$heading shows its message and holds its fix", ({ text, messages }) => {
  expect(messages).not.toEqual([]);
  expect(text).toContain("\n**Fix:** ");
});
