// Questions about a summary that tags and decorators share.
import type ts from "typescript";
import type { Context } from "../contracts/book.js";
import type { Effect } from "../model/summary.js";
import type { Ref } from "../model/things.js";
import { cachesFilledBy } from "./caches.js";
import type { Objection } from "./verdict.js";

export const isThis = ({ thing }: Ref): boolean =>
  thing.kind === "given" && thing.root.kind === "this";

export const isArgument = ({ thing }: Ref): boolean =>
  thing.kind === "given" && (thing.root.kind === "parameter" || thing.root.kind === "rest");

export const isWrite = ({ kind }: Effect): boolean => kind === "write" || kind === "freeze";

export const mayChange = (effect: Effect): boolean => isWrite(effect) || effect.kind === "unknown";

const isPlainWrite = (effect: Effect): boolean =>
  isWrite(effect) && effect.target.isCertain && !effect.isDeferred;

/** The weightiest of the effects that may change what a function is given, as an objection. */
export function objectionAmong(
  context: Context,
  fn: ts.SignatureDeclaration,
  changes: readonly Effect[],
): Objection | undefined {
  const first = changes.find(isPlainWrite) ?? changes.find(isWrite) ?? changes[0];
  if (!first) return undefined;
  const { trail, target } = first;
  if (first.isDeferred) return { reason: "closure", trail };
  if (!isWrite(first)) return { reason: first.doubt ?? "unknown-code", trail };
  const isAllOwn = changes.every((each) => isThis(each.target));
  const cacheFields = isAllOwn ? cachesFilledBy(context, fn, changes) : undefined;
  if (cacheFields) return { reason: "fills-cache", trail, cacheFields };
  if (!target.isCertain) return { reason: "may-write", trail };
  return { reason: isThis(target) ? "writes-this" : "writes-argument", trail };
}
