// Recognises the ways in which code says that it means to write to what is read-only.
import type ts from "typescript";
import type { Source } from "./source.js";
import { bare, isAccess, isCast } from "./syntax.js";

const UNLOCKING_TYPE = /^(Deep)?(Mutable|Write?able)(Deep)?</;

/** The object that a write changes, as it is written: `a.b` in `a.b.c = 1` or `a.b.push()`. */
function objectAt({ ts }: Source, write: ts.Node): ts.Expression | undefined {
  const access = ts.isCallExpression(write) ? write.expression : write;
  return isAccess(ts, access) ? access.expression : undefined;
}

/** Whether a write has a cast, as `(point as Point).x = 1` does, or is to a variable set from one. */
export function hasCast(source: Source, write: ts.Node): boolean {
  const { ts, types } = source;
  const object = objectAt(source, write);
  const [variable] = object && ts.isIdentifier(object) ? types.declarationsOf(object) : [];
  const origin = variable && ts.isVariableDeclaration(variable) ? variable.initializer : object;
  return !!origin && isCast(ts, origin);
}

/** Whether a write has a cast because the object's own type forbids the write. */
export function castsAwayReadonly(source: Source, write: ts.Node, key?: string): boolean {
  const { ts, types } = source;
  const object = objectAt(source, write);
  return !!object && isCast(ts, object) && types.of(bare(ts, object)).forbids(key);
}

/** Whether a parameter's type is written as `Mutable<T>`, or is a type parameter that extends it. */
export function isUnlocked({ type, parent }: ts.ParameterDeclaration): boolean {
  const text = type?.getText() ?? "";
  const bound = parent.typeParameters?.find(({ name }) => name.text === text)?.constraint;
  return UNLOCKING_TYPE.test(bound?.getText() ?? text);
}
