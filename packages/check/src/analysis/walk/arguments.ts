import type ts from "typescript";
import { NOTHING, unionOf, type Arguments, type Value } from "../../model/values.js";
import { spreadOf } from "./argument-lists.js";
import type { Frame } from "./frame.js";
import { iterate } from "./iteration.js";

export function evaluateArguments(frame: Frame, nodes: readonly ts.Expression[]): Arguments {
  const { ts, types } = frame.context;
  const listed: Value[] = [];
  /** The arguments from the first spread of unknown length on. */
  const later: Value[] = [];
  for (const node of nodes) {
    if (!ts.isSpreadElement(node)) {
      (later.length > 0 ? later : listed).push(frame.evaluate(node));
      continue;
    }
    const value = frame.evaluate(node.expression);
    const type = types.of(node.expression);
    const hasPositions = type.tupleLength !== undefined || node === nodes.at(-1);
    if (later.length === 0 && hasPositions && (type.isIndexed || type.isAny)) {
      const spread = spreadOf(frame, type.holdsPrimitives ? NOTHING : value, type);
      listed.push(...spread.listed);
      if (type.tupleLength === undefined) later.push(spread.rest);
    } else later.push(iterate(frame, node, value, () => type));
  }
  return { listed, rest: unionOf(later) };
}
