import type ts from "typescript";
import { ANY, isPosition } from "../../model/keys.js";
import { initialise } from "../../model/stores.js";
import type { FunctionNode } from "../../model/things.js";
import {
  inDoubt,
  argumentAt,
  NOTHING,
  pick,
  union,
  valueOf,
  type Value,
} from "../../model/values.js";
import { isLeafOfMerge } from "../../source/merges.js";
import {
  bare,
  functionOf,
  isAccess,
  isAssignment,
  keyOfName,
  parametersOf,
} from "../../source/syntax.js";
import type { Type } from "../../source/type.js";
import { argumentList, MOST_POSITIONS } from "./argument-lists.js";
import { claimed } from "./claims.js";
import { copyInto } from "./copies.js";
import { noteFact } from "./facts.js";
import type { Frame, Property } from "./frame.js";
import { iterate } from "./iteration.js";
import { writeName } from "./names.js";
import { atPosition, propertyAt, readProperty } from "./properties.js";
import { writeProperty } from "./property-writes.js";
import { refine } from "./refine.js";

export function bindParameters(frame: Frame, fn: FunctionNode): void {
  parametersOf(frame.ts, fn).forEach((parameter, index) => {
    const { name, initializer, dotDotDotToken } = parameter;
    const isList = dotDotDotToken && !frame.context.types.of(name).holdsPrimitives;
    const args = isList ? frame.args : { listed: [], rest: NOTHING };
    const given = dotDotDotToken
      ? argumentList(frame, parameter, args, index)
      : argumentAt(frame.args, index);
    const isUsed = initializer && frame.task.flags.get(parameter) === undefined;
    assign(
      frame,
      name,
      union(given, isUsed ? frame.perhaps(() => frame.evaluate(initializer)) : NOTHING),
    );
  });
}

export function declare(frame: Frame, list: ts.VariableDeclarationList): void {
  const { ts } = frame;
  const isVar = (list.flags & ts.NodeFlags.BlockScoped) === 0;
  for (const declaration of list.declarations) {
    const { name, initializer } = declaration;
    if (isVar && !initializer) continue;
    const value = frame.evaluate(initializer);
    // A constant that holds a function is read as that function.
    if (!functionOf(ts, declaration)) assign(frame, name, value, initializer);
  }
}

export function assignProperty(frame: Frame, property: Property, value: Value): void {
  const { site, key } = property;
  const isLeaf = key === undefined && value.length > 0 && isLeafOfMerge(frame.ts, site);
  writeProperty(frame, property, isLeaf ? inDoubt(value) : value);
  if (key === undefined && isAccess(frame.ts, site)) noteFact(frame, site, value);
}

/** One element of a pattern, whether that declares variables or assigns to existing ones. */
interface Element {
  readonly target: ts.Node;
  readonly name?: ts.PropertyName | ts.BindingName;
  readonly fallback?: ts.Expression;
  readonly isRest?: boolean;
}

function elementOf({ ts }: Frame, node: ts.Node): Element {
  if (ts.isBindingElement(node)) {
    const { name, propertyName = name, initializer, dotDotDotToken } = node;
    return { target: name, name: propertyName, fallback: initializer, isRest: !!dotDotDotToken };
  }
  if (ts.isSpreadElement(node) || ts.isSpreadAssignment(node)) {
    return { target: node.expression, isRest: true };
  }
  if (ts.isShorthandPropertyAssignment(node)) {
    return { target: node.name, name: node.name, fallback: node.objectAssignmentInitializer };
  }
  const [name, target] = ts.isPropertyAssignment(node)
    ? [node.name, node.initializer]
    : [undefined, node];
  return isAssignment(ts, target)
    ? { name, target: target.left, fallback: target.right }
    : { name, target };
}

/** Gives `value` to a variable, a property or a pattern. `source` is the expression it came from. */
export function assign(frame: Frame, to: ts.Node, value: Value, source?: ts.Expression): void {
  const { ts, types } = frame.context;
  const target = ts.isExpression(to) ? bare(ts, to) : to;
  if (ts.isIdentifier(target)) {
    const kept = source ? passedTo(frame, target, value, source) : refine(frame, value, target);
    return writeName(frame, target, kept);
  }
  if (isAccess(ts, target)) return assignProperty(frame, propertyAt(frame, target), value);
  if (!frame.enter()) return;
  const type = (): Type => types.of(source ?? target);
  if (ts.isObjectBindingPattern(target) || ts.isObjectLiteralExpression(target)) {
    const nodes = ts.isObjectBindingPattern(target) ? target.elements : target.properties;
    const elements = nodes.map((node) => elementOf(frame, node));
    destructure(frame, elements, (element) =>
      element.isRest
        ? restOf(frame, element.target, elements, value, type)
        : takeProperty(frame, element, value, type),
    );
  } else if (ts.isArrayBindingPattern(target) || ts.isArrayLiteralExpression(target)) {
    const elements = target.elements.map((node) => elementOf(frame, node));
    const isIndexed = value.length === 0 || type().isIndexed || type().isAny;
    const iterated = isIndexed ? NOTHING : iterate(frame, target, value, type);
    destructure(frame, elements, ({ target: site, isRest }, index) => {
      if (isRest)
        return frame.makeList(site, isIndexed ? elementsFrom(frame, value, index) : iterated);
      return isIndexed ? atPosition(frame.read(value, String(index)), value) : pick(iterated);
    });
  }
  frame.depth--;
}

/** A value as a variable holds it. If the variable has a type of its own, that may be looser. */
function passedTo(frame: Frame, name: ts.Identifier, value: Value, source: ts.Expression): Value {
  const { ts, types } = frame.context;
  const refined = refine(frame, value, source);
  const node = bare(ts, source);
  const isReference = ts.isIdentifier(node) || isAccess(ts, node) || ts.isCallExpression(node);
  const isInferred = ts.isVariableDeclaration(name.parent) && !name.parent.type;
  if (refined.length === 0 || !isReference || isInferred) return refined;
  return types.asWritten(name) === types.of(source) ? refined : claimed(frame, refined, source);
}

function elementsFrom(frame: Frame, list: Value, start: number): Value {
  const isTuple = list.every(({ thing }) => {
    const keys = frame.state.storedIn(thing).map(([key]) => key);
    const isShort = (key: string): boolean =>
      isPosition(key) && Number(key) < start + MOST_POSITIONS;
    return thing.kind === "fresh" && keys.length > 0 && keys.every(isShort);
  });
  if (!isTuple) return frame.read(list, ANY);
  const positions = Array.from({ length: MOST_POSITIONS }, (_, at) => String(start + at));
  return positions.map((key) => frame.read(list, key)).reduce(union);
}

function destructure(
  frame: Frame,
  elements: readonly Element[],
  take: (element: Element, index: number) => Value,
): void {
  elements.forEach((element, index) => {
    const { target, fallback } = element;
    const taken = take(element, index);
    const other = fallback ? frame.perhaps(() => frame.evaluate(fallback)) : NOTHING;
    assign(frame, target, union(taken, other));
  });
}

function takeProperty(frame: Frame, element: Element, receiver: Value, type: () => Type): Value {
  const { ts } = frame;
  const { target, name } = element;
  if (name && ts.isComputedPropertyName(name)) frame.evaluate(name.expression);
  return readProperty(frame, { site: target, receiver, type, key: keyOfName(ts, name) });
}

/** The object that `...rest` makes, which lacks the properties that the pattern names. */
function restOf(
  frame: Frame,
  site: ts.Node,
  elements: readonly Element[],
  source: Value,
  type: () => Type,
): Value {
  const cells = new Map<string, Value>();
  copyInto(frame, cells, site, source, type);
  for (const { name, isRest } of elements) {
    const key = isRest ? undefined : keyOfName(frame.ts, name);
    if (key !== undefined) cells.set(key, NOTHING);
  }
  const rest = frame.make(site);
  for (const [key, value] of cells) initialise(frame.state, rest, key, value);
  return valueOf(rest);
}
