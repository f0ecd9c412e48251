import type ts from "typescript";
import { trailAt } from "../../model/finding.js";
import { argumentAt, isOwn, NOTHING, type Arguments, type Value } from "../../model/values.js";
import { bare, isAccess } from "../../source/syntax.js";
import { applyContract } from "./apply-contract.js";
import { spreadOf } from "./argument-lists.js";
import { evaluateArguments } from "./arguments.js";
import { bind } from "./bound.js";
import { callSuper } from "./construction.js";
import type { Call, Frame } from "./frame.js";
import { callMember, callValue } from "./member-calls.js";
import { propertyAt } from "./properties.js";
import { thisAt } from "./variables.js";

type Site = ts.CallExpression | ts.TaggedTemplateExpression;

function callAt(frame: Frame, site: Site, receiver: Value, object?: ts.Expression): Call {
  const { ts } = frame;
  if (ts.isCallExpression(site)) {
    const given = site.arguments;
    return { site, receiver, object, given, args: evaluateArguments(frame, given) };
  }
  const spans = ts.isTemplateExpression(site.template) ? site.template.templateSpans : [];
  const listed = [NOTHING, ...spans.map(({ expression }) => frame.evaluate(expression))];
  return { site, receiver, object, args: { listed, rest: NOTHING } };
}

export function evaluateCall(frame: Frame, site: Site): Value {
  const { ts, types, contracts } = frame.context;
  const callee = bare(ts, ts.isCallExpression(site) ? site.expression : site.tag);
  const imported = contracts.ofImport(callee);
  if (imported) return applyContract(frame, imported, callAt(frame, site, NOTHING));
  if (callee.kind === ts.SyntaxKind.SuperKeyword) {
    const owner = ts.findAncestor(site, ts.isClassLike);
    if (owner) callSuper(frame, owner, callAt(frame, site, thisAt(frame, site)));
    return NOTHING;
  }
  if (!isAccess(ts, callee)) {
    const functions = frame.evaluate(callee);
    const call = callAt(frame, site, NOTHING);
    // Code in a string can reach each variable here.
    if (ts.isIdentifier(callee) && callee.text === "eval") {
      frame.reachUnknown([frame.self, frame.args.rest, ...frame.args.listed].flat(), trailAt(site));
    }
    const result = callValue(frame, functions, call, () => types.of(callee));
    return withoutWrapped(frame, call, result);
  }
  const key = types.keyOf(callee);
  const isIndirect = key === "call" || key === "apply" || key === "bind";
  if (isIndirect && isFunction(frame, callee.expression))
    return callIndirectly(frame, site, callee, key);
  const property = propertyAt(frame, callee);
  return callMember(frame, property, callAt(frame, site, property.receiver, callee.expression));
}

/** A helper that gives a list as it is, and wraps anything else in one, has wrapped what is no list. */
function withoutWrapped(frame: Frame, { site, given, args }: Call, result: Value): Value {
  const { types } = frame.context;
  const [argument] = given ?? [];
  const first = argumentAt(args, 0);
  const others = result.filter((ref) => !first.includes(ref));
  if (!argument || others.length === result.length || !others.some(isOwn)) return result;
  const { objectParts } = types.of(argument);
  const isNoList = objectParts.length > 0 && objectParts.every((part) => !part.isIndexed);
  return isNoList && !frame.task.isThorough && types.of(site).isIndexed ? others : result;
}

function isFunction({ context: { types } }: Frame, expression: ts.Expression): boolean {
  const type = types.of(expression);
  return type.isCallable || type.isAny || type.isPlatform(/Function$/);
}

/** `fn.call(self, …)`, `fn.apply(self, list)` and `fn.bind(self, …)`. */
function callIndirectly(
  frame: Frame,
  site: Site,
  callee: ts.AccessExpression,
  how: "call" | "apply" | "bind",
): Value {
  const { ts, types } = frame.context;
  const target = bare(ts, callee.expression);
  const property = how !== "bind" && isAccess(ts, target) ? propertyAt(frame, target) : undefined;
  const functions = property ? NOTHING : frame.evaluate(target);
  const { args: all, given } = callAt(frame, site, NOTHING);
  const receiver = argumentAt(all, 0);
  const others: Arguments = { listed: all.listed.slice(1), rest: all.rest };
  if (how === "bind") return bind(frame, site, functions, receiver, others);
  const isPlain = given && !given.some(ts.isSpreadElement);
  const list = given?.[1];
  const call: Call = {
    site,
    receiver,
    object: isPlain ? given[0] : undefined,
    args: how === "call" ? others : spreadOf(frame, argumentAt(all, 1), list && types.of(list)),
    given: how === "call" && isPlain ? given.slice(1) : undefined,
  };
  if (property) return callMember(frame, property, call);
  return callValue(frame, functions, call, () => types.of(target));
}
