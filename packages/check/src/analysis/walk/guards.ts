import type ts from "typescript";
import { EXEMPT, isCallable, type FunctionNode, type Guard } from "../model/things.js";
import { guarded, mapRefs, NOTHING, refTo, unguarded, type Value } from "../model/values.js";
import type { Project } from "../project/project.js";
import { classOf, contains, isStatic, keyOfName, memberName } from "../project/syntax.js";
import type { Frame } from "./frame.js";

/** Whether a member's own text needs the real object: a `#private` name, or a map keyed by `this`. */
export function hidesState({ ts, types }: Project, member: ts.Node): boolean {
  const isKeyedByThis = (node: ts.Node): boolean => {
    if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression)) return false;
    const { expression: map, name } = node.expression;
    if (node.arguments[0]?.kind !== ts.SyntaxKind.ThisKeyword || !ts.isIdentifier(map))
      return false;
    const isInside = (each: ts.Node): boolean => !!ts.findAncestor(each, (up) => up === member);
    return ["get", "set", "has"].includes(name.text) && !types.declarationsOf(map).some(isInside);
  };
  return contains(member, (node) => ts.isPrivateIdentifier(node) || isKeyedByThis(node));
}

/** The guard on `this` in a method, an accessor or a field's function. */
export function guardOnThis(project: Project, member: ts.NamedDeclaration): Guard | undefined {
  const { ts, marks } = project;
  const owner = classOf(ts, member);
  if (!owner || marks.has(member, "mutable")) return undefined;
  const key = keyOfName(ts, member.name) ?? "";
  const isSealed =
    marks.has(owner, "readonly") &&
    !isStatic(ts, member) &&
    !marks.has(member, "lazy", "memoize") &&
    !marks.usedInConstruction(owner).has(key);
  if (isSealed) return sealedGuard(project, owner);
  if (ts.isPropertyDeclaration(member)) return undefined;
  const reasonFor = (decorator: string): string => `${memberName(ts, member)} is @${decorator}`;
  if (marks.has(member, "readonly")) {
    return {
      kind: hidesState(project, member) ? "watched" : "view",
      reason: reasonFor("readonly"),
    };
  }
  return marks.has(member, "nonmutating")
    ? { kind: "compared", reason: reasonFor("nonmutating") }
    : undefined;
}

export function guardOnParameter(
  project: Project,
  fn: FunctionNode,
  index: number,
): Guard | undefined {
  const { ts, marks } = project;
  const parameter = parametersOf(project, fn)[index];
  if (!parameter || !classOf(ts, fn)) return undefined;
  if (marks.has(parameter, "readonly")) {
    return { kind: "view", reason: `the parameter ${parameter.name.getText()} is @readonly` };
  }
  const positions = marks.get(fn, "readonlyArgs")?.args;
  const isListed = (position: ts.Expression): boolean =>
    ts.isNumericLiteral(position) && Number(position.text) === index;
  if (positions && (positions.length === 0 || positions.some(isListed))) {
    return { kind: "view", reason: `${memberName(ts, fn)} is @readonlyArgs` };
  }
  return marks.flag(marks.get(fn, "nonmutating")?.args[0], "args")
    ? { kind: "compared", reason: `${memberName(ts, fn)} is @nonmutating({ args: true })` }
    : undefined;
}

/** A function's parameters, without the one that only gives `this` a type. */
export const parametersOf = ({ ts }: Project, fn: FunctionNode): ts.ParameterDeclaration[] =>
  fn.parameters.filter(({ name }) => !ts.isIdentifier(name) || name.text !== "this");

function sealedGuard({ ts }: Project, owner: ts.Declaration): Guard {
  const name = ts.getNameOfDeclaration(owner)?.getText() ?? "its class";
  return { kind: "sealed", reason: `${name} is a @readonly class` };
}

export const exempt = (value: Value): Value =>
  mapRefs(value, (ref) => (isCallable(ref.thing) ? ref : refTo(EXEMPT)));

/** Narrows a value by its type: a primitive is nothing, and a class's decorator decides its guard. */
export function refine({ project }: Frame, value: Value, node: ts.Node): Value {
  if (value.length === 0) return value;
  const { types, marks } = project;
  const type = types.of(node);
  if (types.isPrimitive(type)) return NOTHING;
  const { constness } = marks.ofType(type);
  if (constness === "mutable") return exempt(value);
  if (constness !== "readonly") return value;
  const guard = sealedGuard(project, types.ownersOf(type)[0]!);
  return guarded(mapRefs(value, unguarded), guard);
}

/** Whether `node` runs as part of building the object that is its `this`. */
function isInConstruction({ ts, marks }: Project, node: ts.Node): "directly" | "perhaps" | "no" {
  const member = ts.findAncestor(node, (each) => !!each.parent && ts.isClassLike(each.parent));
  if (!member || !ts.isClassElement(member)) return "no";
  const isBuilder = !ts.isFunctionLike(member) || ts.isConstructorDeclaration(member);
  if (
    isBuilder &&
    !ts.findAncestor(node, (each) => (each === member ? "quit" : ts.isFunctionLike(each)))
  ) {
    return "directly";
  }
  const isUsed = marks.usedInConstruction(member.parent).has(keyOfName(ts, member.name) ?? "");
  return isUsed || (isBuilder && ts.isConstructorDeclaration(member)) ? "perhaps" : "no";
}

function fieldGuard({ ts }: Project, field: ts.Declaration): Guard {
  return { kind: "view", reason: `${memberName(ts, field)} is @readonly` };
}

/** Whether the class leaves its `@readonly` fields free at `site`. */
function isStillFree(project: Project, field: ts.Declaration, site: ts.Node): boolean {
  const { ts, marks } = project;
  const owner = ts.findAncestor(site, ts.isClassLike);
  const isGuarded = !!owner && marks.ofClass(owner).isGuarded && !isStatic(ts, field);
  return isGuarded && isInConstruction(project, site) !== "no";
}

/** The guard that a `@readonly` field puts on what it holds, as read at `site`. */
export function guardOnContents(
  project: Project,
  field: ts.Declaration,
  site: ts.Node,
): Guard | undefined {
  const { marks } = project;
  const decorator = marks.get(field, "readonly");
  if (!decorator || marks.flag(decorator.args[0], "deep") === false) return undefined;
  return isStillFree(project, field, site) ? undefined : fieldGuard(project, field);
}

/** The guard that refuses to assign a `@readonly` field at `site`, when it has its value already. */
export function guardOnAssignment(
  project: Project,
  field: ts.Declaration,
  site: ts.Node,
): Guard | undefined {
  const { ts, marks, members } = project;
  const decorator = marks.get(field, "readonly");
  if (!decorator || !ts.isPropertyDeclaration(field)) return undefined;
  if (marks.flag(decorator.args[0], "reassign") || isStillFree(project, field, site))
    return undefined;
  const isSetByConstructor = (): boolean =>
    members
      .assignmentsTo(keyOfName(ts, field.name) ?? "", field)
      .some((target) => isInConstruction(project, target) === "directly");
  const isLocked = marks.ofClass(field.parent).isGuarded && !isStatic(ts, field);
  const isLater = isInConstruction(project, site) === "no";
  const hasValue =
    field.initializer !== undefined || (isLater && (isLocked || isSetByConstructor()));
  return hasValue ? fieldGuard(project, field) : undefined;
}
