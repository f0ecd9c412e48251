import type ts from "typescript";
import { trailAt } from "../../model/finding.js";
import { ANY } from "../../model/keys.js";
import { OUTSIDE } from "../../model/things.js";
import {
  argumentsFrom,
  argumentsOf,
  NOTHING,
  union,
  valueOf,
  type Arguments,
  type Value,
} from "../../model/values.js";
import { canCapture } from "../../source/scopes.js";
import {
  bare,
  constructorOf,
  extendsClause,
  functionOf,
  isConstant,
  isStatic,
  keyOfName,
} from "../../source/syntax.js";
import { applyContract } from "./apply-contract.js";
import { applySummary } from "./apply-summary.js";
import { callUnknown, makeClosure } from "./closures.js";
import type { Call, Frame } from "./frame.js";
import { readName } from "./names.js";
import { noteBytes } from "./native.js";
import { refine } from "./refine.js";

const isOwnClass = ({ ts }: Frame, callee: ts.Expression): callee is ts.PropertyAccessExpression =>
  ts.isPropertyAccessExpression(callee) && callee.name.text === "constructor";

/** Whether `callee` is the class's own name. A field or a parameter of its type may hold a subclass. */
function isNameOf({ context }: Frame, callee: ts.Expression, owner: ts.Node): boolean {
  const { ts, types } = context;
  const name = ts.isPropertyAccessExpression(callee) ? callee.name : callee;
  const declares = (each: ts.Declaration): boolean =>
    each === owner || (isConstant(ts, each) && each.initializer === owner);
  return ts.isIdentifier(name) && types.declarationsOf(name).some(declares);
}

function construct(
  frame: Frame,
  callee: ts.Expression,
  owner: ts.ClassLikeDeclaration,
  call: Call,
): Value {
  const { ts, lineage, decorators } = frame.context;
  const isExact = isNameOf(frame, callee, owner);
  const classes = isExact ? [owner] : [owner, ...lineage.heirsOf([owner])];
  const receiver = valueOf(frame.make(call.site, classes.length === 1 ? { class: owner } : {}));
  const made = frame.either(
    classes.map((each) => () => applySummary(frame, frame.summaryOf(each), { ...call, receiver })),
  );
  // A class that was handed in may be one from outside the program.
  const isHandedIn =
    !isExact && !isOwnClass(frame, callee) && callee.kind !== ts.SyntaxKind.ThisKeyword;
  if (isHandedIn || classes.some((each) => decorators.isWrapped(each))) callUnknown(frame, call);
  return union(receiver, made);
}

export function evaluateNew(frame: Frame, node: ts.NewExpression, args: Arguments): Value {
  const { ts, types, platform, contracts, tagged } = frame.context;
  const callee = bare(ts, node.expression);
  const constructor = frame.evaluate(callee);
  const call = { site: node, receiver: NOTHING, args, given: node.arguments ?? [] };
  const builtIn = contracts.ofConstructor(callee) ?? contracts.ofImport(callee);
  if (builtIn) return applyContract(frame, builtIn, call);
  frame.mayThrow();
  const { owners } = types.of(isOwnClass(frame, callee) ? callee.expression : callee);
  const classes = owners.filter(ts.isClassLike);
  const [owner, ...others] = classes.filter((each) => !platform.isAmbient(each));
  if (owner && others.length === 0)
    return refine(frame, construct(frame, callee, owner, call), node);
  if (constructor.length > 0 && constructor.every(({ thing }) => thing.kind === "function")) {
    const receiver = valueOf(frame.make(node));
    return union(receiver, frame.invoke(constructor, { ...call, receiver }));
  }
  const signatures = classes.flatMap(({ members }) => members.filter(ts.isConstructorDeclaration));
  const contract = tagged.contractAt(node, signatures);
  if (contract) return refine(frame, applyContract(frame, contract, call), node);
  if (owners.some((each) => platform.declares(each))) noteBytes(frame, call);
  return refine(frame, callUnknown(frame, { ...call, receiver: constructor }), node);
}

/** Runs the constructor of the class that `owner` extends, and then `owner`'s field initialisers. */
export function callSuper(frame: Frame, owner: ts.ClassLikeDeclaration, call: Call): void {
  const { ts, platform, lineage } = frame.context;
  const parent = lineage.parentOf(owner);
  if (parent && ts.isClassLike(parent) && !platform.isAmbient(parent)) {
    applySummary(frame, frame.summaryOf(parent), call);
  } else if (parent && platform.isLanguage(parent)) {
    const given = argumentsFrom(call.args, 0);
    frame.storeAnywhere(call.receiver, frame.read(given, ANY));
    frame.needsReal(given, call.site);
  } else if (extendsClause(ts, owner)) callUnknown(frame, call);
  initialiseFields(frame, owner, call.receiver);
}

function initialiseFields(frame: Frame, owner: ts.ClassLikeDeclaration, self: Value): void {
  const { ts } = frame;
  for (const parameter of constructorOf(ts, owner)?.parameters ?? []) {
    if (ts.isParameterPropertyDeclaration(parameter, parameter.parent)) {
      frame.store(self, parameter.name.text, readName(frame, parameter.name));
    }
  }
  for (const field of owner.members.filter(ts.isPropertyDeclaration)) {
    // A field's function is a method, and is walked as one.
    if (isStatic(ts, field) || functionOf(ts, field)) continue;
    frame.store(self, keyOfName(ts, field.name) ?? ANY, frame.evaluate(field.initializer));
  }
}

function runStaticPart(frame: Frame, part: ts.Node): Value {
  const call = { site: part, receiver: valueOf(OUTSIDE), args: argumentsOf() };
  return applySummary(frame, frame.summaryOf(part), call, { isInline: true });
}

/** A class that stands in a function has closures for methods, and runs its static parts there. */
export function defineClass(frame: Frame, node: ts.ClassLikeDeclaration): void {
  const { ts } = frame;
  if (!canCapture(ts, node)) return;
  frame.evaluate(extendsClause(ts, node)?.types[0]?.expression);
  for (const member of node.members) {
    const fn = !ts.isConstructorDeclaration(member) && functionOf(ts, member);
    if (fn) frame.escape(makeClosure(frame, fn));
    else if (ts.isClassStaticBlockDeclaration(member)) runStaticPart(frame, member);
    else if (ts.isPropertyDeclaration(member) && isStatic(ts, member)) {
      // What is later read from the field is not traced back to this value.
      frame.reachUnknown(runStaticPart(frame, member), trailAt(member));
    }
  }
}
