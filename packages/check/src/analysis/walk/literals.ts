import type ts from "typescript";
import { trailAt } from "../model/summary.js";
import { ANY, COPIED } from "../model/things.js";
import {
  inDoubt,
  NOTHING,
  union,
  unionOver,
  UNKNOWN,
  valueOf,
  type Value,
} from "../model/values.js";
import { keyOfName, visit } from "../project/syntax.js";
import { callBackLater } from "./apply-summary.js";
import type { Frame } from "./frame.js";
import { iterate } from "./iteration.js";

/** In a longer array literal, the positions of the elements are not kept apart. */
const MOST_POSITIONS = 8;

export function evaluateArray(frame: Frame, node: ts.ArrayLiteralExpression): Value {
  const { ts, types } = frame.project;
  const values = node.elements.map((element) => {
    if (!ts.isSpreadElement(element)) return frame.evaluate(element);
    return iterate(
      frame,
      element,
      frame.evaluate(element.expression),
      types.of(element.expression),
    );
  });
  const isTuple = values.length <= MOST_POSITIONS && !node.elements.some(ts.isSpreadElement);
  return isTuple
    ? frame.makeWith(node, Object.fromEntries(values.entries()))
    : frame.makeList(
        node,
        unionOver(values, (value) => value),
      );
}

export function evaluateObject(frame: Frame, node: ts.ObjectLiteralExpression): Value {
  const { ts, types } = frame.project;
  const cells = new Map<string, Value>();
  const add = (key: string, value: Value): unknown =>
    cells.set(key, union(cells.get(key) ?? NOTHING, value));
  const accessors: Value[] = [];
  for (const property of node.properties) {
    if (ts.isSpreadAssignment(property)) {
      const source = frame.evaluate(property.expression);
      const parts = types.partsOf(types.of(property.expression));
      for (const key of [...cells.keys()].filter((each) => each !== COPIED)) {
        const isDeclared = parts.some((part) => part.getProperty(key));
        add(key, isDeclared ? frame.read(source, key) : inDoubt(frame.read(source, key)));
      }
      add(COPIED, source);
      continue;
    }
    if (ts.isComputedPropertyName(property.name)) frame.evaluate(property.name.expression);
    const key = keyOfName(ts, property.name);
    const value = propertyValue(frame, property);
    if (ts.isAccessor(property)) accessors.push(value);
    else if (key === undefined) add(ANY, value);
    else cells.set(key, value);
  }
  const thing = frame.make(node);
  for (const [key, value] of cells) frame.state.initialise(thing, key, value);
  // An accessor runs whenever anyone touches its property.
  if (accessors.length > 0) frame.reachUnknown(union(valueOf(thing), ...accessors), trailAt(node));
  return valueOf(thing);
}

function propertyValue(
  frame: Frame,
  property: Exclude<ts.ObjectLiteralElementLike, ts.SpreadAssignment>,
): Value {
  const { ts } = frame;
  if (ts.isPropertyAssignment(property)) return frame.evaluate(property.initializer);
  if (ts.isShorthandPropertyAssignment(property)) return frame.evaluate(property.name);
  return frame.closureValue(property);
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
    if (isOfPage && node.expression) frame.log.native(value, trailAt(node.expression));
    frame.reachUnknown(value, trailAt(node));
    callBackLater(frame, node, value);
    return false;
  });
  return UNKNOWN;
}
