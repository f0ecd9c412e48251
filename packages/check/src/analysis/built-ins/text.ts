import type ts from "typescript";
import { trailAt } from "../model/summary.js";
import { inDoubt, NOTHING, type Value } from "../model/values.js";
import { bare, isAccess, isConstant } from "../project/syntax.js";
import type { Frame } from "../walk/frame.js";
import { callBack, converting, fresh, doing, writing, type Methods } from "./handler.js";

/** Whether an expression is sure to be a pattern without the `g` and `y` flags. */
function isStateless({ project }: Frame, expression: ts.Expression): boolean {
  const { ts, types, members } = project;
  let pattern: ts.Expression | undefined = bare(ts, expression);
  if (ts.isIdentifier(pattern)) {
    const [declaration] = types.declarationsOf(pattern);
    pattern = declaration && isConstant(ts, declaration) ? declaration.initializer : undefined;
  } else if (ts.isPropertyAccessExpression(pattern)) {
    const key = pattern.name.text;
    const [field, ...others] = members.of(types.of(pattern.expression))(key).fields;
    const isFixed = field && others.length === 0 && members.assignmentsTo(key, field).length === 0;
    pattern = isFixed && ts.isPropertyDeclaration(field) ? field.initializer : undefined;
  }
  return (
    !!pattern &&
    ts.isRegularExpressionLiteral(pattern) &&
    !/[gy]/.test(pattern.text.split("/").at(-1)!)
  );
}

/** Matching may move `lastIndex`. A view allows that, but keeps the position to itself. */
function match(frame: Frame, site: ts.Node, pattern: Value, node: ts.Expression | undefined): void {
  if (!node || !isStateless(frame, node)) frame.log.write(inDoubt(pattern), trailAt(site));
}

export const regExpMethods: Methods = {
  "exec test [Symbol.match] [Symbol.matchAll] [Symbol.replace] [Symbol.search] [Symbol.split]":
    doing(({ frame, site, receiver }) => {
      const { ts } = frame;
      const callee = ts.isCallExpression(site) ? site.expression : undefined;
      match(frame, site, receiver, callee && isAccess(ts, callee) ? callee.expression : undefined);
    }, fresh),
  toString: fresh,
  compile: writing(fresh),
};

export const stringMethods: Methods = {
  "replace replaceAll": doing(
    (call) => callBack(call, 1, () => []),
    () => NOTHING,
  ),
  "*": converting,
};
