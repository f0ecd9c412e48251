import type ts from "typescript";
import { ANY, COPIED } from "../model/things.js";
import { NOTHING, union, valueOf, type Value } from "../model/values.js";
import { bare, isAccess, isAssignment, keyOfName } from "../project/syntax.js";
import type { Frame } from "./frame.js";
import { refine } from "./guards.js";
import { iterate } from "./iteration.js";
import { pick, readProperty, writeProperty, type Property } from "./properties.js";
import { writeVariable } from "./variables.js";

/** Evaluates the object and the key of `object.key` or `object[key]`. */
export function propertyAt(frame: Frame, access: ts.AccessExpression): Property {
  const { ts, types } = frame.project;
  const receiver = frame.evaluate(access.expression);
  if (ts.isElementAccessExpression(access)) frame.evaluate(access.argumentExpression);
  const isSuper = access.expression.kind === ts.SyntaxKind.SuperKeyword;
  return {
    site: access,
    receiver,
    type: types.of(access.expression),
    key: types.keyOf(access),
    isSuper,
  };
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
  if (ts.isSpreadElement(node) || ts.isSpreadAssignment(node))
    return { target: node.expression, isRest: true };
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
export function assign(frame: Frame, to: ts.Node, value: Value, source?: ts.Node): void {
  const { ts, types } = frame.project;
  const target = ts.isExpression(to) ? bare(ts, to) : to;
  if (ts.isIdentifier(target))
    return writeVariable(frame, target, refine(frame, value, source ?? target));
  if (isAccess(ts, target)) return writeProperty(frame, propertyAt(frame, target), value);
  if (ts.isObjectBindingPattern(target) || ts.isObjectLiteralExpression(target)) {
    const nodes = ts.isObjectBindingPattern(target) ? target.elements : target.properties;
    destructure(frame, nodes, (element) =>
      takeProperty(frame, element, value, types.of(source ?? target)),
    );
  } else if (ts.isArrayBindingPattern(target) || ts.isArrayLiteralExpression(target)) {
    const type = types.of(source ?? target);
    const isIndexed = types.partsOf(type).every((part) => part.getNumberIndexType());
    const iterated = isIndexed ? NOTHING : iterate(frame, target, value, type);
    destructure(frame, target.elements, ({ target: site, isRest }, index) => {
      const found = isIndexed ? frame.read(value, isRest ? ANY : String(index)) : iterated;
      return isRest ? frame.makeList(site, found) : pick(found);
    });
  }
}

function destructure(
  frame: Frame,
  nodes: readonly ts.Node[],
  take: (element: Element, index: number) => Value,
): void {
  const elements = nodes.map((node) => elementOf(frame, node));
  const values = elements.map((element, index) =>
    union(take(element, index), frame.evaluate(element.fallback)),
  );
  elements.forEach(({ target }, index) => assign(frame, target, values[index]!));
}

function takeProperty(
  frame: Frame,
  { target, name, isRest }: Element,
  receiver: Value,
  type: ts.Type,
): Value {
  const { ts } = frame;
  if (isRest) {
    const rest = frame.make(target);
    frame.state.initialise(rest, COPIED, receiver);
    return valueOf(rest);
  }
  if (name && ts.isComputedPropertyName(name)) frame.evaluate(name.expression);
  return readProperty(frame, { site: target, receiver, type, key: keyOfName(ts, name) });
}
