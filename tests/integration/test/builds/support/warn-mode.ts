import { configure } from "@constguard/readonly";

/** Runs `action` in warn mode, and returns the code of each violation. */
export function codesInWarnMode(action: () => unknown): string[] {
  const codes: string[] = [];
  const previous = configure({ mode: "warn", onViolation: ({ code }) => codes.push(code) });
  try {
    action();
  } finally {
    configure(previous);
  }
  return codes;
}
