import { format } from "node-inspect-extracted";
import type { Entry } from "../runner/program";

type Print = (kind: Entry["kind"], parts: unknown[]) => void;

function counters(print: Print): Partial<Console> {
  const counts = new Map<string, number>();
  return {
    count(label = "default") {
      counts.set(label, (counts.get(label) ?? 0) + 1);
      print("log", [`${label}: ${counts.get(label)}`]);
    },
    countReset: (label = "default") => void counts.delete(label),
  };
}

function stopwatches(print: Print): Partial<Console> {
  const starts = new Map<string, number>();
  function timeLog(label = "default", ...parts: unknown[]): void {
    const start = starts.get(label);
    if (start === undefined) return print("warning", [`There is no console.time("${label}").`]);
    print("log", ["%s: %sms", label, (performance.now() - start).toFixed(1), ...parts]);
  }
  return {
    time: (label = "default") => void starts.set(label, performance.now()),
    timeLog,
    timeEnd(label = "default") {
      timeLog(label);
      starts.delete(label);
    },
  };
}

/** Sends to `print` all that a program writes to the console. */
export function captureConsole(print: Print): void {
  let depth = 0;
  // An error is passed on as it is, since its stack gives the line to mark.
  const indented: Print = (kind, parts) =>
    depth === 0 || parts.some((part) => part instanceof Error)
      ? print(kind, parts)
      : print(kind, [format(...parts).replace(/^/gm, "  ".repeat(depth))]);
  const log = (...parts: unknown[]): void => indented("log", parts);
  const group = (...parts: unknown[]): void => {
    if (parts.length) log(...parts);
    depth++;
  };

  for (const name of ["log", "info", "debug", "dir", "dirxml", "table", "trace"] as const) {
    console[name] = log;
  }
  Object.assign(console, counters(indented), stopwatches(indented), {
    warn: (...parts) => indented("warning", parts),
    error: (...parts) => indented("error", parts),
    assert: (holds, ...parts) => void (holds || indented("error", ["Assertion failed", ...parts])),
    group,
    groupCollapsed: group,
    groupEnd: () => void (depth = Math.max(0, depth - 1)),
  } satisfies Partial<Console>);
}
