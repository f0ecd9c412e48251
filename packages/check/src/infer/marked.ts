// What the user has said already.
import type ts from "typescript";
import type { Context } from "../contracts/book.js";
import { hasBody } from "../source/syntax.js";
import { signaturesOf } from "./members.js";

/** Whether one of our decorators is on a function, or makes its whole class read-only. */
export function isDecorated(context: Context, fn: ts.SignatureDeclaration): boolean {
  const { ts, decorators, promises } = context;
  const isSealed = hasBody(ts, fn) && promises.of(fn).self?.kind === "sealed";
  return isSealed || decorators.on(fn).length > 0;
}

/** Whether a tag says what a function may change. It may stand on what the function overrides. */
export function isTagged({ ts, tagged }: Context, fn: ts.SignatureDeclaration): boolean {
  const all = [tagged.of(fn), ...signaturesOf(ts, fn).map(tagged.own)];
  return all.some(({ whole, mutations }) => whole !== undefined || mutations.length > 0);
}
