import type { Entry } from "./program";
import type { Verdict } from "./verdict";

// A file in examples/ ends with its expected output:
//
//   // Output:
//   // 2
//   // Error on line 9: ReadonlyError: Cannot …
//
// The checker must report the writes that throw, and nothing else. Where it should report other
// lines, `// Reported: 4, 12` or `// Reported: none` stands right above `// Output:`.

const HEADING = /\n(?:\/\/ Reported: (none|\d+(?:, \d+)*)\n)?\/\/ Output:\n/;
const LABELS = { error: "Error", warning: "Warning" } as const;

export interface Example {
  readonly source: string;
  readonly expected: readonly Entry[];
  /** The lines that it says the checker reports, if it says. */
  readonly reported?: readonly number[];
}

export interface CheckedExample extends Example {
  /** The name of its file. */
  readonly name: string;
  /** What the checker makes of it, with standard decorators. */
  readonly verdict: Verdict;
}

function parseEntry(text: string): Entry {
  const [, label, line, message] = /^(Error|Warning) on line (\d+): (.*)/.exec(text) ?? [];
  if (message === undefined) return { kind: "log", text };
  return { kind: label === LABELS.error ? "error" : "warning", text: message, line: Number(line) };
}

export function parseExample(file: string): Example {
  const [source = "", stated, output = ""] = file.replaceAll("\r\n", "\n").split(HEADING);
  const lines = output.split("\n").filter(Boolean);
  return {
    source: source.trimEnd(),
    expected: lines.map((line) => parseEntry(line.slice(3))),
    reported: stated === "none" ? [] : stated?.split(", ").map(Number),
  };
}

// A borrow that has ended and a broken invariant are errors too, but no writes.
const REFUSED_WRITE = /^ReadonlyError: (?!Cannot use)/;

export const linesToReport = ({ reported, expected }: Example): readonly number[] =>
  reported ?? expected.filter(({ text }) => REFUSED_WRITE.test(text)).map(({ line }) => line!);

/** The output as an example's file states it. */
export const transcript = (entries: readonly Entry[]): string =>
  entries
    .map(({ kind, text, line }) =>
      kind === "error" || kind === "warning" ? `${LABELS[kind]} on line ${line}: ${text}` : text,
    )
    .join("\n");

export function printExample({ source, expected, reported }: Example): string {
  const lines = [
    ...(reported ? [`Reported: ${reported.join(", ") || "none"}`] : []),
    "Output:",
    ...(expected.length ? transcript(expected).split("\n") : []),
  ];
  return `${source}\n\n${lines.map((line) => `// ${line}\n`).join("")}`;
}
