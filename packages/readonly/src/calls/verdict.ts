// What is done about the findings of a comparison.
import { isBuiltPromise, report, settings } from "@constguard/core";
import { advisedError, type ReadonlyError } from "../model/readonly-error.js";
import { extendRoute, formatRoute, rootRoute, type Route } from "../model/route.js";
import type { Change } from "../snapshot/compare.js";
import { largestBranch, routeOf } from "../snapshot/paths.js";
import type { Recorded } from "../snapshot/record.js";
import type { Snapshot } from "../snapshot/snapshot.js";
import { obstacleTo, reasonToKeep } from "../snapshot/undo.js";
import type { Comparison } from "./comparison.js";

/**
 * The code that is held to change nothing. One method has one, for all its calls.
 *
 * @mutable
 */
export interface Subject {
  /** `Order.total()`, given the method's `this`. */
  nameFor(self: unknown): string;
  readonly fix: string;
  /** How many values its larger comparisons have recorded. Left out if it is never called slow. */
  cost?: number;
  hasWarnedOfDoubt?: boolean;
}

/** One run of a subject. An error's stack starts where `entry` was called. */
export interface Trial {
  readonly subject: Subject;
  readonly comparison: Comparison;
  readonly self: unknown;
  readonly entry: object;
}

const MOST_PATHS = 5;
// A small object is never slow, however often it is compared. A million values take about 0.2 s.
const SMALLEST_COUNTED = 200;
const SLOW = 1_000_000;

const routeToRoot = ({ step }: Recorded): Route => rootRoute(step!);
const pathOf = (change: Change): string => formatRoute(routeOf(change, routeToRoot));

function listOf(changes: readonly Change[]): string {
  const paths = [...new Set(changes.slice(0, MOST_PATHS).map(pathOf))].join(", ");
  const more = changes.length - MOST_PATHS;
  return more > 0 ? `${paths} and ${more} more` : paths;
}

/** Puts the changes back where that is right, and says what became of them. */
function settle(changes: readonly Change[], { hasWaited, snapshot }: Comparison): string {
  const isOne = changes.length === 1;
  const stays = isOne ? "The change stays" : "The changes stay";
  if (hasWaited) {
    return `${stays}, as another task may have made ${isOne ? "it" : "them"} while the promise was pending`;
  }
  if (settings.mode !== "throw") return stays;
  const obstacle = obstacleTo(changes, snapshot);
  if (obstacle) return `${stays}: ${reasonToKeep(pathOf(obstacle.change), obstacle)}`;
  const staying = changes.filter((change) => !change.putBack());
  if (staying.length === 0) return isOne ? "It was put back" : "They were put back";
  return `The change to ${listOf(staying)} cannot be put back, and stays`;
}

function warnIfSlow({ subject, self }: Trial, snapshot: Snapshot): void {
  if (subject.cost === undefined || snapshot.size < SMALLEST_COUNTED) return;
  subject.cost += snapshot.size;
  if (subject.cost < SLOW) return;
  subject.cost = undefined;
  const { root, step, size } = largestBranch(snapshot)!;
  const start = routeToRoot(root);
  const field = formatRoute(step === undefined ? start : extendRoute(start, step));
  console.warn(
    `constguard: ${subject.nameFor(self)} has become slow. A call compares ` +
      `${snapshot.size} values, of which ${size} are in ${field}. Use @readonly, whose cost ` +
      `does not grow with the data, or mark that field @mutable to leave it out.`,
  );
}

function warnOfDoubt({ subject, self }: Trial, change: Change): void {
  if (subject.hasWarnedOfDoubt) return;
  subject.hasWarnedOfDoubt = true;
  console.warn(
    `constguard: ${pathOf(change)} changed during ${subject.nameFor(self)}, which ran @mutable ` +
      `methods or filled caches too often to tell their writes from its own. What they can ` +
      `reach was not checked. Mark the fields that they write @mutable.`,
  );
}

/** @mutates error */
function setCause(error: Error, cause: unknown): void {
  Object.defineProperty(error, "cause", { value: cause, writable: true, configurable: true });
}

/** Ends a trial. Gives the error, if there were any changes. */
export function verdictOn(trial: Trial, failure?: { cause: unknown }): ReadonlyError | undefined {
  if (settings.mode === "off") return undefined;
  const { subject, comparison, self, entry } = trial;
  const { changes, doubtful } = comparison.findings();
  warnIfSlow(trial, comparison.snapshot);
  if (doubtful) warnOfDoubt(trial, doubtful);
  const first = changes[0];
  if (!first) return undefined;
  const problem = `${subject.nameFor(self)} changed ${listOf(changes)}`;
  const advice = `${problem}. ${settle(changes, comparison)}. ${subject.fix}`;
  const error = advisedError(
    "changed",
    first.operation,
    routeOf(first, routeToRoot),
    advice,
    entry,
  );
  if (failure) setCause(error, failure.cause);
  return error;
}

/** Ends a trial whose code threw. */
export function rethrow(trial: Trial, cause: unknown): never {
  const error = verdictOn(trial, { cause });
  if (error) report(error);
  throw cause;
}

export function isPromised(result: unknown): result is Promise<unknown> {
  try {
    return isBuiltPromise(result);
  } catch {
    // It is a revoked proxy.
    return false;
  }
}

/** Ends a trial whose code returned. An async function reports by rejecting. */
export function conclude(trial: Trial, result: unknown): unknown {
  const error = verdictOn(trial);
  if (!error) return result;
  if (settings.mode !== "throw" || !isPromised(result)) {
    report(error);
    return result;
  }
  // The promise wins the race only if the function has thrown already.
  return Promise.race([result, undefined])
    .catch((cause: unknown) => setCause(error, cause))
    .then(() => Promise.reject(error));
}
