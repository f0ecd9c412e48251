import type ts from "typescript";
import { builtInMethod, ourFunction, ownersByShape } from "../built-ins/table.js";
import { trailAt } from "../model/summary.js";
import { ANY, isCallable } from "../model/things.js";
import {
  argumentAt,
  argumentsFrom,
  NOTHING,
  union,
  UNKNOWN,
  type Arguments,
  type Value,
} from "../model/values.js";
import type { Member } from "../project/members.js";
import { bare, functionOf, isAccess } from "../project/syntax.js";
import { callUnknown } from "./apply-summary.js";
import { propertyAt } from "./assignments.js";
import { callSuper } from "./construction.js";
import type { Call, Frame } from "./frame.js";
import { BOUND } from "./functions.js";
import { iterate } from "./iteration.js";
import { noteBytes } from "./native.js";
import { memberFor, readProperty, type Property } from "./properties.js";
import { callAny, callSource } from "./source-calls.js";

/** A call, with its arguments as they are written. */
interface WrittenCall extends Call {
  readonly given: readonly ts.Expression[] | undefined;
}

export function evaluateArguments(frame: Frame, nodes: readonly ts.Expression[]): Arguments {
  const { ts, types } = frame.project;
  const values = nodes.map((node) => {
    if (!ts.isSpreadElement(node)) return frame.evaluate(node);
    return iterate(frame, node, frame.evaluate(node.expression), types.of(node.expression));
  });
  const spread = nodes.findIndex(ts.isSpreadElement);
  if (spread < 0) return { listed: values, rest: NOTHING };
  return { listed: values.slice(0, spread), rest: union(...values.slice(spread)) };
}

export function evaluateCall(
  frame: Frame,
  site: ts.Node,
  expression: ts.Expression,
  given: readonly ts.Expression[],
): Value {
  const { ts, types } = frame.project;
  const callee = bare(ts, expression);
  const callWith = (receiver: Value): WrittenCall => ({
    site,
    receiver,
    args: evaluateArguments(frame, given),
    given,
  });

  const ours = ourFunction(frame.project, callee);
  if (ours) return ours({ ...callWith(NOTHING), frame, given });
  if (callee.kind === ts.SyntaxKind.SuperKeyword) {
    const owner = ts.findAncestor(site, ts.isClassLike);
    if (owner) callSuper(frame, owner, callWith(frame.activation.self));
    return NOTHING;
  }
  if (isAccess(ts, callee)) {
    const isIndirect =
      ["call", "apply", "bind"].includes(types.keyOf(callee) ?? "") &&
      types.isCallable(types.of(callee.expression));
    if (isIndirect) return callIndirectly(frame, site, callee, given);
    const property = propertyAt(frame, callee);
    return callMember(frame, property, callWith(property.receiver));
  }
  const [declaration] = ts.isIdentifier(callee) ? types.declarationsOf(callee) : [];
  if (ts.isIdentifier(callee) && declaration && types.isPlatform(declaration)) {
    return callPlatform(frame, "global", callee.text, callWith(NOTHING));
  }
  const functions = frame.evaluate(callee);
  const call = callWith(NOTHING);
  const [only, ...others] = functions;
  const isDirect = only?.thing.kind === "function" && others.length === 0;
  if (isDirect && declaration && functionOf(ts, declaration))
    return callSource(frame, only.thing.node, call, given);
  return frame.invoke(functions.length > 0 ? functions : UNKNOWN, call);
}

/** `fn.call(self, …)`, `fn.apply(self, list)` and `fn.bind(self, …)`. */
function callIndirectly(
  frame: Frame,
  site: ts.Node,
  callee: ts.AccessExpression,
  given: readonly ts.Expression[],
): Value {
  const { ts, types } = frame.project;
  const how = types.keyOf(callee);
  const target = bare(ts, callee.expression);
  const property = how !== "bind" && isAccess(ts, target) ? propertyAt(frame, target) : undefined;
  const functions = property ? NOTHING : frame.evaluate(target);
  const all = evaluateArguments(frame, given);
  const receiver = argumentAt(all, 0);
  if (how === "bind") {
    const bound = {
      [BOUND.target]: functions,
      [BOUND.self]: receiver,
      [BOUND.args]: argumentsFrom(all, 1),
    };
    return frame.makeWith(site, bound);
  }
  const list = argumentAt(all, 1);
  const args =
    how === "call"
      ? { listed: all.listed.slice(1), rest: all.rest }
      : { listed: [frame.read(list, "0")], rest: frame.read(list, ANY) };
  const call = { site, receiver, args, given: how === "call" ? given.slice(1) : undefined };
  return property ? callMember(frame, property, call) : frame.invoke(functions, call);
}

function callMember(frame: Frame, property: Property, call: WrittenCall): Value {
  const { key, type } = property;
  const { marks } = frame.project;
  if (key === undefined) {
    const stored = readProperty(frame, property);
    return frame.invoke(union(stored, UNKNOWN), call);
  }
  const held = frame.read(property.receiver, key);
  if (held.length > 0 && held.every(({ thing }) => isCallable(thing)))
    return frame.invoke(held, call);

  const member = memberFor(frame, property, key);
  // The type of a view has lost its class, but the declarations of its members have not.
  const readers =
    marks.ofType(type).readers ??
    member.owners.map((owner) => marks.ofClass(owner).readers).find(Boolean);
  const owners =
    member.platformOwners.length > 0 || !member.isStructural || member.functions.length > 0
      ? member.platformOwners
      : ownersByShape(frame.project, type, key);
  const alternatives = owners.map(
    (owner) => () =>
      callPlatform(frame, owner, key, call, property.receiver === call.receiver ? type : undefined),
  );
  if (member.functions.length > 0)
    alternatives.push(() => callAny(frame, member.functions, call, call.given));
  if (member.isUnseen) alternatives.push(() => callUnseen(frame, key, readers, call));
  if (member.isOpen)
    frame.reachUnknown(union(call.receiver, argumentsFrom(call.args, 0)), trailAt(call.site));
  if (isStored(member) && owners.length === 0) {
    alternatives.push(() => {
      const stored = readProperty(frame, property).filter(
        ({ thing }) => thing.kind !== "function" || !member.functions.includes(thing.node),
      );
      return frame.invoke(stored.length > 0 ? stored : UNKNOWN, call);
    });
  }
  return alternatives.length > 0 ? frame.either(...alternatives) : callUnknown(frame, call);
}

const isStored = (member: Member): boolean => member.isData || member.getters.length > 0;

/** A method with no source. If `defineGuard` lists its class's readers, the others are writers. */
function callUnseen(
  frame: Frame,
  key: string,
  readers: readonly string[] | undefined,
  call: Call,
): Value {
  if (readers && !readers.includes(key)) frame.log.write(call.receiver, trailAt(call.site));
  return callUnknown(frame, call);
}

function callPlatform(
  frame: Frame,
  owner: string,
  key: string,
  call: WrittenCall,
  type?: ts.Type,
): Value {
  const given = call.given ?? [];
  const handler = builtInMethod(owner, key);
  if (handler) return handler({ ...call, frame, given, type });
  noteBytes(frame, call, given);
  return callUnseen(frame, key, type && frame.project.marks.ofType(type).readers, call);
}
