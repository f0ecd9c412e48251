import type ts from "typescript";
import { builtInConstructor } from "../built-ins/table.js";
import { ANY } from "../model/things.js";
import { NOTHING, union, valueOf, type Arguments, type Value } from "../model/values.js";
import { bare, functionOf, hasBody, isStatic, keyOfName } from "../project/syntax.js";
import { applySummary, callUnknown } from "./apply-summary.js";
import type { Call, Frame } from "./frame.js";
import { bindParameters, runBody } from "./functions.js";
import { refine } from "./guards.js";
import { noteBytes } from "./native.js";
import { readVariable } from "./variables.js";

/** The classes in the program that an expression such as `Point` or `this.constructor` names. */
function classesNamed({ project }: Frame, expression: ts.Expression): ts.ClassLikeDeclaration[] {
  const { ts, types } = project;
  const inner = bare(ts, expression);
  const isOwnClass = ts.isPropertyAccessExpression(inner) && inner.name.text === "constructor";
  const owners = types.ownersOf(types.of(isOwnClass ? inner.expression : inner));
  return owners.filter(ts.isClassLike).filter((owner) => !types.isAmbient(owner));
}

export function evaluateNew(frame: Frame, node: ts.NewExpression, args: Arguments): Value {
  const { ts, types, marks } = frame.project;
  const callee = bare(ts, node.expression);
  const constructor = frame.evaluate(callee);
  const [owner, ...others] = classesNamed(frame, callee);
  const call = { site: node, receiver: NOTHING, args };
  if (owner && others.length === 0) {
    const instance = valueOf(frame.make(node, { class: owner }));
    const made = applySummary(frame, frame.walker.summaryOf(owner), {
      ...call,
      receiver: instance,
    });
    // A class that was handed in may be any subclass.
    const isHandedIn =
      ts.isIdentifier(callee) &&
      !types.declarationsOf(callee).includes(owner) &&
      constructor.some(({ thing }) => thing.kind === "given" && thing.root.kind === "parameter");
    if (isHandedIn || marks.isWrapped(owner)) callUnknown(frame, call);
    return refine(frame, union(instance, made), node);
  }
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
