import type ts from "typescript";
import { builtInConstructor } from "../built-ins/table.js";
import { ANY } from "../model/things.js";
import { NOTHING, union, valueOf, type Arguments, type Value } from "../model/values.js";
import { bare, functionOf, hasBody, isConstant, isStatic, keyOfName } from "../project/syntax.js";
import { applySummary, callUnknown } from "./apply-summary.js";
import type { Call, Frame } from "./frame.js";
import { bindParameters, runBody } from "./functions.js";
import { refine } from "./guards.js";
import { noteBytes } from "./native.js";
import { readVariable } from "./variables.js";

const isOwnClass = ({ ts }: Frame, callee: ts.Expression): callee is ts.PropertyAccessExpression =>
  ts.isPropertyAccessExpression(callee) && callee.name.text === "constructor";

/** The classes in the program that an expression such as `Point` or `this.constructor` names. */
function classesNamed(frame: Frame, callee: ts.Expression): ts.ClassLikeDeclaration[] {
  const { ts, types } = frame.project;
  const owners = types.ownersOf(types.of(isOwnClass(frame, callee) ? callee.expression : callee));
  return owners.filter(ts.isClassLike).filter((owner) => !types.isAmbient(owner));
}

/** Whether `callee` is the class's own name. A field or a parameter of its type may hold a subclass. */
function isNameOf({ project }: Frame, callee: ts.Expression, owner: ts.Node): boolean {
  const { ts, types } = project;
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
  const { ts, members, marks } = frame.project;
  const isExact = isNameOf(frame, callee, owner);
  const classes = isExact ? [owner] : [owner, ...members.heirsOf(members.instanceType(owner))];
  const instance = valueOf(frame.make(call.site, classes.length === 1 ? { class: owner } : {}));
  const made = frame.either(
    ...classes.map(
      (each) => () =>
        applySummary(frame, frame.walker.summaryOf(each), { ...call, receiver: instance }),
    ),
  );
  // A class that was handed in may be one from outside the program.
  const isHandedIn =
    !isExact && !isOwnClass(frame, callee) && callee.kind !== ts.SyntaxKind.ThisKeyword;
  if (isHandedIn || classes.some((each) => marks.isWrapped(each))) callUnknown(frame, call);
  return union(instance, made);
}

export function evaluateNew(frame: Frame, node: ts.NewExpression, args: Arguments): Value {
  const { ts, types } = frame.project;
  const callee = bare(ts, node.expression);
  const constructor = frame.evaluate(callee);
  const [owner, ...others] = classesNamed(frame, callee);
  const call = { site: node, receiver: NOTHING, args };
  if (owner && others.length === 0)
    return refine(frame, construct(frame, callee, owner, call), node);
  const handler = builtInConstructor(frame.project, callee);
  if (handler) return handler({ ...call, frame, given: node.arguments ?? [] });
  if (types.ownersOf(types.of(callee)).some((each) => types.isPlatform(each))) {
    noteBytes(frame, call, node.arguments ?? []);
  }
  return refine(frame, callUnknown(frame, { ...call, receiver: constructor }), node);
}

/** Runs the constructor of the class that `owner` extends, and then `owner`'s field initialisers. */
export function callSuper(frame: Frame, owner: ts.ClassLikeDeclaration, call: Call): void {
  const { ts, types, marks } = frame.project;
  const parent = marks.parentOf(owner);
  const isDerived = owner.heritageClauses?.some(
    ({ token }) => token === ts.SyntaxKind.ExtendsKeyword,
  );
  if (parent && ts.isClassLike(parent) && !types.isAmbient(parent)) {
    applySummary(frame, frame.walker.summaryOf(parent), call);
  } else if (parent && types.isLanguage(parent)) {
    const given = union(...call.args.listed, call.args.rest);
    frame.storeAnywhere(call.receiver, frame.read(given, ANY));
    frame.needsReal(given, call.site);
  } else if (isDerived) callUnknown(frame, call);
  initialiseFields(frame, owner, call.receiver);
}

function initialiseFields(frame: Frame, owner: ts.ClassLikeDeclaration, self: Value): void {
  const { ts } = frame;
  for (const parameter of constructorOf(frame, owner)?.parameters ?? []) {
    if (ts.isParameterPropertyDeclaration(parameter, parameter.parent)) {
      frame.store(self, parameter.name.text, readVariable(frame, parameter.name));
    }
  }
  for (const field of owner.members.filter(ts.isPropertyDeclaration)) {
    // A field's function is a method, and is walked as one.
    if (isStatic(ts, field) || functionOf(ts, field)) continue;
    frame.store(self, keyOfName(ts, field.name) ?? ANY, frame.evaluate(field.initializer));
  }
}

function constructorOf(
  { ts }: Frame,
  owner: ts.ClassLikeDeclaration,
): ts.ConstructorDeclaration | undefined {
  return owner.members.filter(ts.isConstructorDeclaration).find((each) => hasBody(ts, each));
}

/** Walks all that `new` runs for a class. */
export function runConstruction(frame: Frame, owner: ts.ClassLikeDeclaration): Value {
  const { self, args } = frame.activation;
  const constructor = constructorOf(frame, owner);
  const isDerived = owner.heritageClauses?.some(
    ({ token }) => token === frame.ts.SyntaxKind.ExtendsKeyword,
  );
  if (constructor) bindParameters(frame, constructor, args);
  if (!constructor || !isDerived)
    callSuper(frame, owner, { site: owner.name ?? owner, receiver: self, args });
  return constructor ? runBody(frame, constructor) : NOTHING;
}
