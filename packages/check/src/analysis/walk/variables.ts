// The variables of a unit, and those of the functions around it.
import type ts from "typescript";
import { cached } from "../../model/cache.js";
import { fillUnset } from "../../model/reads.js";
import type { Cell } from "../../model/things.js";
import { guarded, UNKNOWN, valueOf, type Value } from "../../model/values.js";
import { thisOwnerAt, unitAround } from "../../source/scopes.js";
import { hasBody, isInside } from "../../source/syntax.js";
import { isDispatch } from "../task.js";
import { perFrame, type Frame } from "./frame.js";

/** A variable is known by its declaration, and a `this` by the unit that has it. */
export const isVariable = ({ ts }: Frame, node: ts.Node): boolean =>
  ts.isVariableDeclaration(node) || ts.isParameter(node) || ts.isBindingElement(node);

/** The cell of each variable of an enclosing function that has been used. */
export const capturedCells = perFrame(() => new Map<ts.Node, Cell>());

const cellsOf = perFrame((frame) =>
  cached((node: ts.Node): Cell | undefined => {
    const { ts, unit, heap, task } = frame;
    const owner = isVariable(frame, node) ? unitAround(ts, node) : node;
    if (owner === unit && !isDispatch(task.unit)) return heap.newCell(false);
    if (!isDispatch(task.unit) && !isInside(unit, owner)) return undefined;
    const cell = heap.newCell(true);
    capturedCells(frame).set(node, cell);
    return cell;
  }),
);

export const isLocal = (frame: Frame, variable: ts.Node): boolean =>
  unitAround(frame.ts, variable) === frame.unit;

/** What a variable holds here. One of a function that is not around this unit may hold anything. */
export function variable(frame: Frame, node: ts.Node): Value {
  if (node === frame.unit && !isVariable(frame, node)) return frame.self;
  const cell = cellsOf(frame)(node);
  if (!cell) return UNKNOWN;
  const held = frame.state.held(cell);
  if (!cell.isOlder) return held;
  return fillUnset(held, () => valueOf(frame.root({ kind: "captured", node })));
}

/** `UNSET` in the value stands for what the variable holds now. */
export function setVariable(frame: Frame, node: ts.Node, value: Value): void {
  const cell = cellsOf(frame)(node);
  if (!cell) return frame.escape(value);
  const { state } = frame;
  if (value.length === 0 && state.held(cell).length === 0) return;
  state.set(
    cell,
    fillUnset(value, () => state.held(cell)),
  );
}

export function thisAt(frame: Frame, node: ts.Node): Value {
  const { ts, unit, context } = frame;
  const owner = thisOwnerAt(ts, node);
  const self = variable(frame, owner);
  const isBorrowed = owner !== unit && hasBody(ts, unit);
  return isBorrowed ? guarded(self, context.promises.guardOnAll(unit)) : self;
}
