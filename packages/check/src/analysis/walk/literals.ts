import type ts from "typescript";
import { trailAt } from "../../model/finding.js";
import { ANY, COPIED } from "../../model/keys.js";
import { initialise } from "../../model/stores.js";
import { NOTHING, union, unionOf, UNKNOWN, valueOf, type Value } from "../../model/values.js";
import { keyOfName, visit } from "../../source/syntax.js";
import { callBack, makeClosure } from "./closures.js";
import { copyInto, shared } from "./copies.js";
import type { Frame } from "./frame.js";
import { iterate } from "./iteration.js";

/** In a longer array literal, the positions of the later elements are not kept apart. */
const MOST_POSITIONS = 16;

export function evaluateArray(frame: Frame, node: ts.ArrayLiteralExpression): Value {
  const { ts, types } = frame.context;
  const values = node.elements.map((element) => {
    if (!ts.isSpreadElement(element)) return frame.evaluate(element);
    const source = frame.evaluate(element.expression);
    return shared(
      iterate(frame, element, source, () => types.of(element.expression)),
      node,
    );
  });
  const spread = node.elements.findIndex(ts.isSpreadElement);
  const count = Math.min(spread < 0 ? values.length : spread, MOST_POSITIONS);
  const positions = values.slice(0, count).map((value, at) => [String(at), value] as const);
  return frame.makeWith(node, [...positions, [ANY, unionOf(values.slice(count))]]);
}

export function evaluateObject(frame: Frame, node: ts.ObjectLiteralExpression): Value {
  const { ts, types } = frame.context;
  const cells = new Map<string, Value>();
  const accessors: Value[] = [];
  for (const property of node.properties) {
    if (ts.isSpreadAssignment(property)) {
      const { expression } = property;
      copyInto(frame, cells, node, frame.evaluate(expression), () => types.of(expression));
      continue;
    }
    if (ts.isComputedPropertyName(property.name)) frame.evaluate(property.name.expression);
    const key = keyOfName(ts, property.name);
    const value = propertyValue(frame, property);
    if (ts.isAccessor(property)) accessors.push(value);
    else if (key === undefined) cells.set(ANY, union(cells.get(ANY) ?? NOTHING, value));
    else cells.set(key, value);
  }
  const thing = frame.make(node);
  for (const [key, value] of cells) {
    // An empty cell says something only if it hides a property of what was copied.
    if (value.length > 0 || cells.has(COPIED)) initialise(frame.state, thing, key, value);
  }
  // An accessor runs whenever anyone touches its property.
  if (accessors.length > 0) {
    frame.reachUnknown(unionOf([valueOf(thing), ...accessors]), trailAt(node), "unknown-getter");
  }
  return valueOf(thing);
}

function propertyValue(
  frame: Frame,
  property: Exclude<ts.ObjectLiteralElementLike, ts.SpreadAssignment>,
): Value {
  const { ts } = frame;
  if (ts.isPropertyAssignment(property)) return frame.evaluate(property.initializer);
  if (ts.isShorthandPropertyAssignment(property)) return frame.evaluate(property.name);
  return makeClosure(frame, property);
}

/** What JSX embeds goes to a library. React freezes the `style` of an element of the page. */
export function evaluateJsx(frame: Frame, root: ts.Expression): Value {
  const { ts } = frame;
  visit(root, (node) => {
    if (!ts.isJsxExpression(node) && !ts.isJsxSpreadAttribute(node)) return true;
    const value = frame.evaluate(node.expression);
    const attribute = node.parent;
    const isStyle = ts.isJsxAttribute(attribute) && attribute.name.getText() === "style";
    const isOfPage = isStyle && /^[a-z][^.]*$/.test(attribute.parent.parent.tagName.getText());
    if (isOfPage && node.expression)
      frame.log.refuseViews("native", value, trailAt(node.expression));
    callBack(frame, node, value);
    frame.reachUnknown(value, trailAt(node));
    return false;
  });
  return UNKNOWN;
}
