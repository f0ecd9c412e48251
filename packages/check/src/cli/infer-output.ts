import type ts from "typescript";
import { reasons, statusOf, type Reason, type Status, type Verdict } from "../infer/verdict.js";
import { counted, describePlace, placeOf, type Place } from "./format.js";

/** A line of the source, as it was before any change. */
interface Line extends Place {
  readonly code: string;
}

/** One element of `--json`. */
interface Listed extends Place {
  readonly name: string;
  readonly decorator: string | null;
  readonly cacheFields: readonly string[];
  readonly tag?: "const";
  /** Why `--write` must not change the member's file. */
  readonly obstacle?: string;
}

/** What `--explain` adds to it. */
interface Explanation {
  readonly status: Status;
  readonly reason?: Reason;
  readonly message?: string;
  readonly cause?: Line;
  /** The member's own line that leads to `cause`, if that is in another function. */
  readonly via?: Line;
}

export interface Row {
  readonly listed: Listed;
  readonly explanation: Explanation;
}

const LONGEST_CODE = 100;
const COMMONEST = 5;

function lineOf(node: ts.Node): Line {
  const file = node.getSourceFile();
  const start = node.getStart(file);
  const place = placeOf(file, start);
  const lineStart = start - (place.column - 1);
  const lineEnd = file.getLineEndOfPosition(start);
  const whole = file.text.slice(lineStart, lineEnd).trim();
  const wanted = whole.length > LONGEST_CODE ? file.text.slice(start, lineEnd) : whole;
  const code = wanted.length > LONGEST_CODE ? `${wanted.slice(0, LONGEST_CODE)}…` : wanted;
  // A control character in the source must not reach the terminal.
  return { ...place, code: code.replace(/\p{Cc}/gu, " ") };
}

function explain({ outcome, anchor }: Verdict, obstacle: string | undefined): Explanation {
  if (obstacle) {
    const message = `${reasons["file-kept"][1]}: ${obstacle}`;
    return { status: "unsuited", reason: "file-kept", message, cause: lineOf(anchor) };
  }
  if (outcome.kind !== "passed-over") return { status: statusOf(outcome) };
  const { reason, trail } = outcome;
  const [status, message] = reasons[reason];
  const [via, cause] = [lineOf(trail.node), lineOf(trail.last)];
  const isSameLine = via.file === cause.file && via.line === cause.line;
  return { status, reason, message, cause, via: isSameLine ? undefined : via };
}

/** Plain data, so that a project's program need not outlive its turn. */
export function rowOf(verdict: Verdict, fileObstacle: string | undefined): Row {
  const { anchor, name, outcome } = verdict;
  const cacheFields = (outcome.kind === "passed-over" && outcome.cacheFields) || [];
  const isMarkable = statusOf(outcome) === "markable";
  const obstacle = isMarkable || cacheFields.length > 0 ? fileObstacle : undefined;
  return {
    listed: {
      ...placeOf(anchor.getSourceFile(), anchor.getStart()),
      name,
      decorator: outcome.kind === "decorator" ? outcome.decorator : null,
      cacheFields,
      tag: outcome.kind === "tag" ? "const" : undefined,
      obstacle,
    },
    explanation: explain(verdict, isMarkable ? obstacle : undefined),
  };
}

const isOffer = ({ decorator, tag, cacheFields }: Listed): boolean =>
  decorator !== null || tag !== undefined || cacheFields.length > 0;

const shownRows = (rows: readonly Row[], explains: boolean): Row[] =>
  rows.filter(({ listed, explanation }) => isOffer(listed) || (explains && explanation.reason));

export function asJson(rows: readonly Row[], explains: boolean): string {
  const elements = shownRows(rows, explains).map(({ listed, explanation }) =>
    explains ? { ...listed, ...explanation } : listed,
  );
  return JSON.stringify(elements, undefined, 2);
}

function describeRow({ listed, explanation }: Row, explains: boolean): string {
  const { name, decorator, tag, cacheFields, obstacle } = listed;
  const mark = decorator ?? tag;
  const start = `${describePlace(listed)} - ${name}`;
  if (mark) return `${start} can be @${mark}${obstacle ? `, but is left alone: ${obstacle}` : ""}`;
  const { message, via, cause } = explanation;
  const verdict = isOffer(listed)
    ? `could be const with @mutable on ${cacheFields.join(", ")}`
    : message;
  const lines = explains ? [via ?? [], cause ?? []].flat() : [];
  const details = lines.map((line) => `\n    ${describePlace(line)}  ${line.code}`);
  return `${start} ${verdict}${details.join("")}`;
}

export const describeRows = (rows: readonly Row[], explains: boolean): string[] =>
  shownRows(rows, explains).map((row) => describeRow(row, explains));

function commonestDoubts(rows: readonly Row[]): [string, number][] {
  const counts = new Map<string, number>();
  for (const { status, message = "" } of rows.map((row) => row.explanation)) {
    if (status === "doubt") counts.set(message, (counts.get(message) ?? 0) + 1);
  }
  return [...counts].sort(([, one], [, other]) => other - one).slice(0, COMMONEST);
}

export const countOf = (rows: readonly Row[], status: Status): number =>
  rows.filter(({ explanation }) => explanation.status === status).length;

/** How many members there are of each status, and the commonest reasons for doubt. */
export function describeTable(rows: readonly Row[], explains: boolean): string[] {
  const labels: Record<Status, string> = {
    marked: "Marked already",
    markable: "Can be marked",
    writes: "Write",
    doubt: "In doubt",
    unsuited: "Not suited",
  };
  const width = String(rows.length).length;
  const cell = (count: number): string => String(count).padStart(width);
  const table = Object.entries(labels).map(
    ([status, label]) => `  ${label.padEnd(15)} ${cell(countOf(rows, status as Status))}`,
  );
  const doubts = commonestDoubts(rows).map(([message, count]) => `  ${cell(count)}  ${message}`);
  const hasMore = !explains && rows.some(({ explanation }) => explanation.reason);
  return [
    `Of ${counted(rows.length, "member")}${hasMore ? " (--explain gives each reason)" : ""}:`,
    ...table,
    ...(doubts.length > 0 ? ["The commonest reasons for doubt:", ...doubts] : []),
  ];
}
