import { expect } from "vitest";

export const log = (text: string) => ({ kind: "log", text });
export const notice = (text: string) => ({ kind: "notice", text: expect.stringContaining(text) });
export const error = (line: number, text: string) => ({
  kind: "error",
  line,
  text: expect.stringContaining(text),
});

export const report = (line: number, rule: string, text = "") => ({
  line,
  rule,
  text: expect.stringContaining(text),
});
