import type { Fix } from "@constguard/check";

/** A message about one line of an example. */
export interface Remark {
  readonly line: number;
  readonly message: string;
}

/** A remark with a stretch of the text to underline. */
export interface Complaint extends Remark {
  readonly start: number;
  readonly end: number;
}

/** One of the checker's reports, as the page shows it. */
export interface Finding extends Complaint {
  readonly rule: string;
  /** For a fault inside a helper, each step down to it. */
  readonly chain: readonly Remark[];
  /** The report's fix, if it has one, and then its suggestions. */
  readonly fixes: readonly Fix[];
}

/** What the checker made of one text. */
export interface Verdict {
  /** The text that the offsets below refer to. */
  readonly source: string;
  readonly findings: readonly Finding[];
  /** What TypeScript itself objects to. */
  readonly typeErrors: readonly Complaint[];
  /** Why the text, or a part of it, was not checked. */
  readonly whyUnchecked?: string;
}

export const unchecked = (source: string, whyUnchecked: string): Verdict => ({
  source,
  findings: [],
  typeErrors: [],
  whyUnchecked,
});

const describeStep = ({ line, message }: Remark): string => `Line ${line}: ${message}`;

/** A report's message, and below it each step of its chain. */
export const textOf = ({ message, chain }: Finding): string =>
  [message, ...chain.map(describeStep)].join("\n");

/** Cuts a message at its backticks. The parts at odd positions are code. */
export const splitAtCode = (message: string): string[] => message.split(/`([^`\n]+)`/);
