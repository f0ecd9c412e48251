import type { Entry } from "./program";
import type { Finding } from "./verdict";

// A file in examples/ ends with its expected output:
//
//   // Output:
//   // 2
//   // Error on line 9: ReadonlyError: Cannot …

const HEADING = "\n// Output:\n";
const LABELS = { error: "Error", warning: "Warning" } as const;

export interface Example {
  readonly source: string;
  readonly expected: readonly Entry[];
}

export interface CheckedExample extends Example {
  /** What the checker reports of it, with standard decorators. */
  readonly findings: readonly Finding[];
}

function parseEntry(text: string): Entry {
  const [, label, line, message] = /^(Error|Warning) on line (\d+): (.*)/.exec(text) ?? [];
  if (message === undefined) return { kind: "log", text };
  return { kind: label === LABELS.error ? "error" : "warning", text: message, line: Number(line) };
}

export function parseExample(file: string): Example {
  const [source = "", output = ""] = file.replaceAll("\r\n", "\n").split(HEADING);
  const lines = output.split("\n").filter(Boolean);
  return { source: source.trimEnd(), expected: lines.map((line) => parseEntry(line.slice(3))) };
}

/** The output as an example's file states it. */
export const transcript = (entries: readonly Entry[]): string =>
  entries
    .map(({ kind, text, line }) =>
      kind === "error" || kind === "warning" ? `${LABELS[kind]} on line ${line}: ${text}` : text,
    )
    .join("\n");

export const printExample = ({ source, expected }: Example): string =>
  `${source}\n${HEADING}${transcript(expected).replace(/^/gm, "// ")}\n`;
