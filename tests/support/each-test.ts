import { configure } from "@constguard/core";
import { afterEach, expect } from "vitest";
import { recordWarning, takeWarnings } from "./warnings.js";

console.warn = recordWarning;

afterEach(async () => {
  configure({ mode: "throw", onViolation: undefined });
  expect(await takeWarnings(), "warnings that the test did not expect").toEqual([]);
});
