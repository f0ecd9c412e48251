// The functions that `bind` makes, as objects that hold their target, their `this` and arguments.
import type ts from "typescript";
import { isPosition } from "../../model/keys.js";
import type { Thing } from "../../model/things.js";
import { argumentsFrom, NOTHING, union, type Arguments, type Value } from "../../model/values.js";
import type { Call, Frame } from "./frame.js";

const TARGET = "<target>";
const SELF = "<this>";
const REST = "<rest>";
/** With a number after it, it says how many arguments are bound. */
const COUNT = "<count>";

export function bind(
  frame: Frame,
  site: ts.Node,
  target: Value,
  self: Value,
  args: Arguments,
): Value {
  const listed = args.listed.map((value, at): [string, Value] => [String(at), value]);
  const cells: [string, Value][] = [
    [TARGET, target],
    [SELF, self],
    [REST, args.rest],
    [COUNT + listed.length, target],
  ];
  return frame.makeWith(site, [...cells, ...listed], "bound");
}

export const boundTargets = (frame: Frame, thing: Thing): Value =>
  thing.kind === "fresh" ? frame.state.storedAt(thing, TARGET) : NOTHING;

/** The call that the target of a bound function gets. */
export function boundCall(frame: Frame, thing: Thing, { site, args, isInherited }: Call): Call {
  const cell = (key: string): Value => frame.state.storedAt(thing, key);
  const keys = frame.state.storedIn(thing).map(([key]) => key);
  const counts = keys.map((key) => (key.startsWith(COUNT) ? key.slice(COUNT.length) : ""));
  const length = Number(counts.find(isPosition) ?? 0);
  const bound = Array.from({ length }, (_, at) => cell(String(at)));
  const all =
    cell(REST).length > 0
      ? { listed: bound, rest: union(cell(REST), argumentsFrom(args, 0)) }
      : { listed: [...bound, ...args.listed], rest: args.rest };
  return { site, receiver: cell(SELF), args: all, isInherited };
}
