// Arguments as a list, and a list as arguments. The first few keep their positions.
import type ts from "typescript";
import { ANY, ONE } from "../../model/keys.js";
import {
  argumentAt,
  argumentsFrom,
  NOTHING,
  type Arguments,
  type Value,
} from "../../model/values.js";
import type { Type } from "../../source/type.js";
import type { Frame } from "./frame.js";

/** How many positions of a rest parameter, or of a list of unknown length, are kept apart. */
export const MOST_POSITIONS = 4;

/** The list that a rest parameter or `arguments` holds. */
export function argumentList(frame: Frame, site: ts.Node, args: Arguments, start: number): Value {
  const count = Math.max(args.listed.length - start, 0);
  const cells = Array.from({ length: count }, (_, at): [string, Value] => [
    String(at),
    argumentAt(args, start + at),
  ]);
  return frame.makeWith(site, [...cells, [ANY, argumentsFrom(args, start + count)]], "arguments");
}

/** The arguments that `apply` or a spread makes of a list. */
export function spreadOf(frame: Frame, list: Value, type: Type | undefined): Arguments {
  const at = (_: unknown, index: number): Value => frame.read(list, String(index));
  const length = type?.tupleLength;
  if (length !== undefined) return { listed: Array.from({ length }, at), rest: NOTHING };
  const listed = Array.from({ length: MOST_POSITIONS }, at);
  const isShort = list.every(
    ({ thing }) =>
      thing.kind === "fresh" &&
      !thing.origin.isDeep &&
      frame.state.storedIn(thing).every(([key]) => key === ANY || Number(key) < MOST_POSITIONS),
  );
  const later = (): Value => list.flatMap(({ thing }) => frame.state.storedAt(thing, ANY));
  const isPlain = isShort && list.every(({ guard, isCertain }) => !guard && isCertain);
  return { listed, rest: isPlain ? later() : frame.read(list, ONE) };
}
