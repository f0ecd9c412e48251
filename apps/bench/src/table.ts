/** A time or a size, to three digits. */
export const figure = (value: number): string =>
  value.toLocaleString("en", { maximumSignificantDigits: 3 });

export const ratio = (ours: number, other: number): string => (ours / other).toFixed(2);

export const median = (values: readonly number[]): number =>
  values.toSorted((one, other) => one - other)[values.length >> 1]!;

/** Prints Markdown, ready for docs/performance.md. */
export function printTable(title: string, head: string[], rows: string[][]): void {
  const widths = head.map((_, at) => Math.max(3, ...[head, ...rows].map((row) => row[at]!.length)));
  const rule = widths.map((width, at) => (at ? ":" : "-").padStart(width, "-"));
  console.log(`\n${title}\n`);
  for (const row of [head, rule, ...rows]) {
    const cells = row.map((cell, at) =>
      at ? cell.padStart(widths[at]!) : cell.padEnd(widths[at]!),
    );
    console.log(`| ${cells.join(" | ")} |`);
  }
}
