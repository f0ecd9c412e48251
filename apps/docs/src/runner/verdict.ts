import type { Fix } from "@constguard/check";

/** A message about one line of an example. */
export interface Remark {
  readonly line: number;
  readonly message: string;
}

/** One of the checker's reports, as the page shows it. */
export interface Finding extends Remark {
  readonly rule: string;
  readonly start: number;
  readonly end: number;
  /** For a fault inside a helper, each step down to it. */
  readonly chain: readonly Remark[];
  /** The report's fix, if it has one, and then its suggestions. */
  readonly fixes: readonly Fix[];
}

/** What the checker made of one text. */
export interface Verdict {
  /** The text that the offsets in `findings` refer to. */
  readonly source: string;
  readonly findings: readonly Finding[];
  /** Why the text was not checked, if it was not. */
  readonly whyUnchecked?: string;
}

export const unchecked = (source: string, whyUnchecked: string): Verdict => ({
  source,
  findings: [],
  whyUnchecked,
});

export const describeStep = ({ line, message }: Remark): string => `Line ${line}: ${message}`;
