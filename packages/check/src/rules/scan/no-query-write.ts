import type ts from "typescript";
import type { Finding, Trail } from "../../model/finding.js";
import {
  conditionsOf,
  isLogicalFill,
  isStoredBy,
  keepsOldValue,
  mentions,
  replacesGetter,
  storeAt,
} from "../../source/fills.js";
import { nameOf, resultsOf } from "../../source/functions.js";
import { functionName } from "../../source/syntax.js";
import { copyDeeply, copyFirst, markMutable } from "./suggestions.js";
import type { Claim, Write } from "./write.js";

const CONVERSIONS = /^(toString|toJSON|valueOf|\[Symbol\.toPrimitive\])$/;
const SCRATCH_NAMES = /^[_#]|cache|memo|scratch|te?mp/i;

const fieldOf = ({ path, key }: Finding): string => path[0] ?? key ?? "";

export function noQueryWrite(write: Write): Claim | undefined {
  const { source, finding, owner } = write;
  const { ts, types } = source;
  const { root, unit, isDeferred, isAssumed } = finding;
  if (root?.kind !== "this" || isDeferred || isAssumed || !ts.isFunctionLike(unit))
    return undefined;
  if (!ts.isGetAccessor(unit) && !CONVERSIONS.test(nameOf(source, unit) ?? "")) return undefined;
  const results = resultsOf(ts, unit);
  if (ts.isGetAccessor(unit) && returnsThis(write)) return undefined;
  if (isCaching(write, results)) return undefined;

  const copies = [...copyFirst(write), ...copyDeeply(write)];
  const field = owner && types.instanceOf(owner).declarationsOf(fieldOf(finding))[0];
  const act = ts.isGetAccessor(unit) ? "reading" : "calling";
  return {
    harm: `changes ${write.subject}, so just ${act} ${functionName(ts, unit)} changes the object`,
    advice: `${copies[0]?.description ?? "Change a copy"}, or mark the field @mutable if it is not part of the object's value`,
    suggestions: [...copies, ...markMutable(write, field)],
  };
}

const returnsThis = ({ analysis, finding }: Write): boolean =>
  analysis
    .resultOf(finding.unit)
    .some(({ thing }) => thing.kind === "given" && thing.root.kind === "this" && !thing.parent);

function isCaching(write: Write, results: readonly ts.Node[]): boolean {
  const { source, finding } = write;
  const { ts } = source;
  const { trail, path, unit } = finding;
  if (isLogicalFill(ts, trail.last.parent) || keepsOldValue(ts, trail.last.parent)) return true;

  const store = storeAt(ts, trail.last);
  const field = fieldOf(finding);
  if (replacesGetter(ts, unit, field)) return true;
  const isScratch = path.length === 0 || (ts.isGetAccessor(unit) && SCRATCH_NAMES.test(field));
  const isReturned = results.some(
    (result) => mentions(source, result, new Set([field])) || isStoredBy(ts, trail.last, result),
  );
  if (store === "assigns" && isScratch && isReturned) return true;

  const steps: ts.Node[] = [];
  for (let step: Trail | undefined = trail; step; step = step.next) steps.push(step.node);
  const followsTestOf = (fields: ReadonlySet<string>): boolean =>
    steps.some((step) => conditionsOf(ts, step).some((test) => mentions(source, test, fields)));
  if (store && path.length <= 1 && followsTestOf(new Set([field]))) return true;
  // A method that the query calls may keep a cache in another object.
  const cache = write.keys.at(path.length - 1) ?? field;
  if (store && write.isByOwnMethod && followsTestOf(new Set([cache]))) return true;
  // Set-up may do anything to what the object has made, but not to what it was given.
  return followsTestOf(fieldsFilledBy(write)) && (write.isByOwnMethod || !isBorrowed(write));
}

/** The fields in which the whole query stores something. */
function fieldsFilledBy({ analysis, source, finding, node }: Write): Set<string> {
  const isFill = ({ unit, root, trail, path }: Finding): boolean =>
    unit === finding.unit &&
    root?.kind === "this" &&
    path.length <= 1 &&
    !!storeAt(source.ts, trail.last);
  return new Set(analysis.findingsIn(node.getSourceFile()).filter(isFill).map(fieldOf));
}

const isBorrowed = ({ held }: Write): boolean =>
  held.some(({ thing }) => thing.kind === "given" && thing.root.kind === "parameter");
